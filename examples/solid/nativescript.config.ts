export default { id: 'org.nativescript.solid', name: 'Solid example', appPath: 'app' };
