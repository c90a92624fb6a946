/** nativescript-ui-sidedrawer. */
export * from './side-drawer.ts';
export * from './transitions.ts';

export class DrawerStateChangingEventArgs {}
export class DrawerStateChangedEventArgs {}
