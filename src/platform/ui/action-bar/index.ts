/** ActionBar: the title of a page. */
import { ActionBarBase, ActionItemBase } from '@nativescript/core/ui/action-bar/action-bar-common';
import { colorProperty } from '@nativescript/core/ui/styling/style-properties';
import type { Color, View as CoreView } from '@nativescript/core';
import { createElement } from '../../../engine/dom.ts';
import { IS_IOS_LOOK } from '../../look/look.ts';
import { atMost, pixels } from '../core/view/box.ts';
import { View, ViewHelper } from '../core/view/index.ts';
import { colorCss } from '../styling/css-values.ts';
import './action-bar.css';

export * from '@nativescript/core/ui/action-bar/action-bar-common';

const HEIGHT_DIP = IS_IOS_LOOK ? 44 : 64;

export class ActionItem extends ActionItemBase {}

export class NavigationButton extends ActionItem {}

export class ActionBar extends ActionBarBase {
  declare nativeViewProtected: HTMLElement;

  override createNativeView(): HTMLElement {
    const bar = createElement('header', 'ns-view ns-action-bar');
    bar.appendChild(createElement('h1', 'ns-action-bar-title')).textContent = this.title;
    return bar;
  }

  override _onTitlePropertyChanged(): void {
    if (this.nativeViewProtected) this.nativeViewProtected.firstChild!.textContent = this.title;
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    ViewHelper.measureChild(this, this.titleView, widthSpec, atMost(pixels(HEIGHT_DIP)));
    this._setContentSize(0, pixels(HEIGHT_DIP), widthSpec, heightSpec);
  }

  override onLayout(left: number, top: number, right: number, bottom: number): void {
    ViewHelper.layoutChild(this, this.titleView, 0, 0, right - left, bottom - top);
  }

  _addChildFromBuilder(_name: string, child: unknown): void {
    if (child instanceof View) this.titleView = child as unknown as CoreView;
  }

  [colorProperty.setNative](color: Color | undefined): void {
    this.nativeViewProtected.style.color = colorCss(color);
  }
}
