/** The plugin's wrapper for Vue 2, which by itself would import the drawer past its web implementation. */
import './index.ts';

export { default } from '@nativescript-community/ui-drawer/vue/index.js';
