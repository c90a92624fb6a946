export default { id: 'org.nativescript.react', name: 'React example', appPath: 'app' };
