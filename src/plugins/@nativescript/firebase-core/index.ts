/** The web implementation of @nativescript/firebase-core. Each of the other packages adds its service to the object that it gives. */
import { options } from 'nsweb:app/firebase';

const app = { name: '[DEFAULT]', options };
const services = { app: () => app, initializeApp: async () => app, initializeAppWithPath: async () => app };

export function firebase(): typeof services {
  return services;
}

export class FirebaseOptions {}
export class FirebaseError extends Error {}
