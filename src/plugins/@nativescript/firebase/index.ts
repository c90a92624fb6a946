/** The web implementation of @nativescript/firebase. Before version 11, the module was itself the main object. */
export * from './firebase.ts';
export * as firebase from './firebase.ts';
