/** What core has at run time but not in its typings, and what the web's View adds to every view. Typed once, here. */
import type { ViewBase } from '@nativescript/core';
import type { Box } from './ui/core/view/box.ts';

declare global {
  const __NSWEB_LOOK__: 'android' | 'ios';
  const __NSWEB_DRAWING__: import('../project/look.ts').Drawing;
  /** Read a fact by its dotted name, as a setting is. */
  const __NSWEB_WIDGETS__: import('../project/identity/widget-facts.ts').WidgetFacts;
  const __NSWEB_PLATFORM__: 'web' | 'android' | 'ios';
  const __NSWEB_FLAVOUR__: import('../project/flavour.ts').FlavourName;
  const __NSWEB_APP_ID__: string;
  const __NSWEB_HAS_PIXEL_LENGTHS__: boolean;
  /** Read a key by its dotted name, which the bundler replaces. The object itself does not exist. */
  const __NSWEB_SETTINGS__: import('../project/settings/keys.ts').Settings;

  /** A class with `[property.setNative]` methods declares `[nativeSetter: symbol]: NativeSetter` if it is to be extended. */
  type NativeSetter = (value: never) => unknown;
}

declare module '@nativescript/core/ui/core/view' {
  interface View {
    /** Whether the view scrolls its content; core's StackLayout warns about one that has no height. */
    _isScroller?: boolean;
    /** Defined by a view that lays its children out by itself, so that their requests go no further up. */
    _onChildLayoutRequest?(child: ViewBase): void;
    /** The element that holds the children's elements, and where its origin lies in this view, in device pixels. */
    _contentElement(child: View): HTMLElement | undefined;
    _contentOrigin(child: View): { x: number; y: number };
    /** The row that the view waits with, while its element is hidden and unwritten. */
    _lateRow?: import('./ui/core/view/late-rows.ts').LateRow;
    /** Whether the native setters do nothing but write to the element. */
    get _settersCanWait(): boolean;
    /** Writes to the element what was put off in a late row. */
    _catchUp(): void;
    /** Whether the view has been placed since it got its element. */
    get _isLaidOut(): boolean;
    /** Under simulated system bars on iOS: what they cover of the view, and of the space that its children are placed in. */
    _safeArea?: import('./native-window/edges.ts').SafeArea;
    _safeAreaOfChildren?: import('./native-window/edges.ts').SafeArea;
    /** A view that is no ContainerView, but on iOS reaches under the system's bars as one does. */
    _reachesEdges?: boolean;
    /** Padding plus border, in device pixels. */
    _insets(): Box;
    /** Sets the measured size from that of the content, within the view's limits and the parent's. */
    _setContentSize(width: number, height: number, widthSpec: number, heightSpec: number): void;
  }
}

declare module '@nativescript/core/ui/frame' {
  interface Frame {
    /** Lets the browser's Forward open a page. */
    _offerAgain(step: import('./ui/frame/ahead.ts').Ahead): void;
  }
}

declare module '@nativescript/core/ui/page' {
  interface Page {
    /** The page that Back leads to. */
    _beneath?: Page;
    /** A Frame waits for this before it loads the page. */
    _whenReady?: Promise<void>;
  }
}
