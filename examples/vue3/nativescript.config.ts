export default { id: 'org.nativescript.trails', name: 'Trails in Vue 3', appPath: 'app' };
