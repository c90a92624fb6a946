/** The base of the layouts. Their arithmetic is core's own. */
import type { View } from '@nativescript/core';
import {
  clipToBoundsProperty,
  isPassThroughParentEnabledProperty,
  LayoutBaseCommon,
} from '@nativescript/core/ui/layouts/layout-base-common';
import { createElement } from '../../../engine/dom.ts';
import { IS_IOS_LOOK } from '../../look/look.ts';
import { markOverlaps } from './overlaps.ts';
import './layout-base.css';

export * from '@nativescript/core/ui/layouts/layout-base-common';

export class LayoutBase extends LayoutBaseCommon {
  declare nativeViewProtected: HTMLElement;

  override createNativeView(): HTMLElement {
    return createElement('div', 'ns-view ns-layout');
  }

  override layout(left: number, top: number, right: number, bottom: number): void {
    const hasChanged = this.isLayoutRequired;
    super.layout(left, top, right, bottom);
    if (!IS_IOS_LOOK && hasChanged) markOverlaps(this);
  }

  override addChild(child: View): void {
    super.addChild(child);
    this.requestLayout();
  }

  override insertChild(child: View, atIndex: number): boolean {
    const isInserted = super.insertChild(child, atIndex);
    this.requestLayout();
    return isInserted;
  }

  override removeChild(child: View): void {
    super.removeChild(child);
    this.requestLayout();
  }

  [clipToBoundsProperty.setNative](clips: boolean): void {
    this.nativeViewProtected.style.overflow = clips ? '' : 'visible';
  }

  [isPassThroughParentEnabledProperty.setNative](passes: boolean): void {
    this.nativeViewProtected.style.pointerEvents = passes ? 'none' : '';
  }
}
