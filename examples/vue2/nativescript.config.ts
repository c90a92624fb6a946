export default { id: 'org.nativescript.recipes', name: 'Recipes in Vue 2', appPath: 'app' };
