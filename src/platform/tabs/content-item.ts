/** TabContentItem: one pane of a Tabs or a BottomNavigation. */
import { ContentView, CSSType, type ViewBase } from '@nativescript/core';
import { createPaneElement } from './pane.ts';

export class TabContentItem extends ContentView {
  canBeLoaded = false;

  override createNativeView(): HTMLElement {
    return createPaneElement();
  }

  override loadView(view: ViewBase): void {
    if (this.canBeLoaded) super.loadView(view);
  }
}

CSSType('TabContentItem')(TabContentItem);
