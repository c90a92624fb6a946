/** TabViewItem: a pane, and the tab that stands for it. */
import type { ViewBase } from '@nativescript/core';
import { Font } from '@nativescript/core/ui/styling/font';
import { fontInternalProperty } from '@nativescript/core/ui/styling/style-properties';
import { TabViewItemBase } from '@nativescript/core/ui/tab-view/tab-view-common';
import { textTransformProperty } from '@nativescript/core/ui/text-base/text-base-common';
import { setAttribute } from '../../../engine/dom.ts';
import { createTabButton, type Tab } from '../../tabs/bar.ts';
import { createPaneElement } from '../../tabs/pane.ts';
import { elementOf, linkElement } from '../core/view/element.ts';
import { findTabIcon } from '../icon/icon.ts';

export class TabViewItem extends TabViewItemBase {
  declare nativeViewProtected: HTMLElement;
  declare accessibilityLabel?: string;
  declare testID?: string;
  private button?: HTMLElement;

  override createNativeView(): HTMLElement {
    this.button = createTabButton();
    linkElement(this.button, this);
    return createPaneElement();
  }

  override disposeNativeView(): void {
    super.disposeNativeView();
    linkElement(this.button!, undefined);
    this.button = undefined;
  }

  override _addViewToNativeVisualTree(view: ViewBase): boolean {
    const element = elementOf(view);
    if (element) this.nativeViewProtected.append(element);
    return !!element;
  }

  override _removeViewFromNativeVisualTree(view: ViewBase): void {
    super._removeViewFromNativeVisualTree(view);
    elementOf(view)?.remove();
  }

  _contentOrigin(): { x: number; y: number } {
    return { x: 0, y: 0 };
  }

  _update(): void {
    this.parent?.requestLayout();
  }

  _tab(fontSize: number | undefined, isTinted: boolean): Tab {
    const {
      fontInternal: font = Font.default,
      textTransform,
      iconFontFamily = this.parent.style.iconFontFamily,
    } = this.style;
    const button = this.button!;
    setAttribute(button, 'data-testid', this.testID);
    setAttribute(button, 'aria-label', this.accessibilityLabel);
    return {
      button,
      pane: this.nativeViewProtected,
      title: this.title,
      textTransform,
      font: fontSize ? font.withFontSize(fontSize) : font,
      icon: findTabIcon(
        this.iconSource,
        iconFontFamily ? font.withFontFamily(iconFontFamily) : font,
        isTinted,
      ),
    };
  }

  [fontInternalProperty.setNative](): void {
    this._update();
  }

  [textTransformProperty.setNative](): void {
    this._update();
  }
}
