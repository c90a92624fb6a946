export default { id: 'org.nativescript.svelte', name: 'Svelte example', appPath: 'app' };
