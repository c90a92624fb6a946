/** The plugin ships no typings for its shared file. */
declare module '@nativescript-community/ui-pulltorefresh/index.common' {
  import { Color, ContentView, CssProperty, Property, Style } from '@nativescript/core';

  export class PullToRefreshBase extends ContentView {
    refreshing: boolean;
    indicatorColor?: Color;
    indicatorFillColor?: Color;
  }
  export const refreshingProperty: Property<PullToRefreshBase, boolean>;
  export const indicatorColorProperty: CssProperty<Style, Color>;
  export const indicatorFillColorProperty: CssProperty<Style, Color>;
}
