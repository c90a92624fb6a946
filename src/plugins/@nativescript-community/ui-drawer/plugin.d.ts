/** The app's own copy of the plugin, which is all JavaScript. */
declare module '@nativescript-community/ui-drawer/index.js' {
  import { GridLayout, type View } from '@nativescript/core';

  export type Side = 'left' | 'right' | 'top' | 'bottom';
  export class Drawer extends GridLayout {
    mainContent?: View;
    backDrop?: View;
    leftDrawer?: View;
    rightDrawer?: View;
    topDrawer?: View;
    bottomDrawer?: View;
    close(): Promise<void>;
    animateToPosition(side: Side, position: number, duration?: number): Promise<void>;
  }
}

declare module '@nativescript-community/ui-drawer/vue/index.js' {
  const plugin: object;
  export default plugin;
}

declare module '@nativescript-community/ui-drawer/vue3/index.js' {
  const plugin: object;
  export default plugin;
}
