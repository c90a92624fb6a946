/** ActionItem and NavigationButton: a button on the bar, or a view of the app's own in its place. */
import type { Color, ViewBase } from '@nativescript/core';
import { ActionItemBase } from '@nativescript/core/ui/action-bar/action-bar-common';
import { colorProperty, fontInternalProperty } from '@nativescript/core/ui/styling/style-properties';
import { createElement, setAttribute } from '../../../engine/dom.ts';
import { IS_IOS_LOOK } from '../../look/look.ts';
import { elementOf, linkElement } from '../core/view/element.ts';
import { clickOnKey } from '../gestures/taps.ts';
import { findIcon } from '../icon/icon.ts';
import { colorCss } from '../styling/css-values.ts';
import { createBarButton, type Face } from './bar-button.ts';
import { findSystemIcon } from './system-icons.ts';

/** Settings that redraw the bar when they change. */
function watched<Settings extends object>(item: ActionItem, settings: Settings): Settings {
  return new Proxy(settings, {
    set(target, key, value) {
      item.actionBar?.update();
      return Reflect.set(target, key, value);
    },
  });
}

export class ActionItem extends ActionItemBase {
  declare nativeViewProtected: HTMLElement;
  declare accessibilityLabel?: string;
  declare testID?: string;
  _button?: HTMLButtonElement;

  constructor() {
    super();
    // Own properties, since ViewBase has these two as getters.
    Object.defineProperties(this, {
      android: { value: watched(this, { position: 'actionBar', systemIcon: undefined }) },
      ios: { value: watched(this, { position: 'left', systemIcon: undefined }) },
    });
  }

  override createNativeView(): HTMLElement {
    const element = createElement('div', 'ns-action-item');
    this._button = element.appendChild(createBarButton());
    element.addEventListener('click', () => this._activate());
    element.addEventListener('keydown', clickOnKey);
    linkElement(element, this);
    return element;
  }

  override disposeNativeView(): void {
    super.disposeNativeView();
    linkElement(this.nativeViewProtected, undefined);
    this._button = undefined;
  }

  override _addViewToNativeVisualTree(actionView: ViewBase): boolean {
    const element = elementOf(actionView);
    if (element) this.nativeViewProtected.append(element);
    return !!element;
  }

  override _removeViewFromNativeVisualTree(actionView: ViewBase): void {
    super._removeViewFromNativeVisualTree(actionView);
    elementOf(actionView)?.remove();
  }

  _contentOrigin(): { x: number; y: number } {
    return { x: 0, y: 0 };
  }

  _activate(): void {
    this._raiseTap();
  }

  /** A view of the app's own stands for the button, unless it holds a control of its own. */
  _showButtonOrView(): void {
    const element = this.nativeViewProtected;
    const view = this.actionView && elementOf(this.actionView);
    const isButton =
      view && this.hasListeners('tap') && !element.querySelector('.ns-view:is(button, input, [tabindex])');
    this._button!.hidden = !!this.actionView;
    setAttribute(element, 'role', isButton ? 'button' : null);
    setAttribute(element, 'tabindex', isButton ? 0 : null);
    setAttribute(element, 'aria-label', isButton ? this.accessibilityLabel : null);
  }

  _face(): Face {
    const id = IS_IOS_LOOK ? this.ios.systemIcon : this.android.systemIcon;
    const system = id === undefined ? undefined : findSystemIcon(id);
    const isTinted = IS_IOS_LOOK && this.actionBar.iosIconRenderingMode !== 'alwaysOriginal';
    const icon = system?.outline
      ? { outline: system.outline }
      : findIcon(system ? undefined : this.icon, this.style.fontInternal, isTinted);
    const text = String(this.text ?? '');
    setAttribute(this.nativeViewProtected, 'data-testid', this.testID);
    return {
      icon,
      caption: icon ? '' : (system?.name ?? text),
      label: this.accessibilityLabel || (icon && (text || system?.name)),
    };
  }

  [colorProperty.setNative](color: Color | undefined): void {
    this.nativeViewProtected.style.color = colorCss(color);
  }

  [fontInternalProperty.setNative](): void {
    this.actionBar?.update();
  }
}

export class NavigationButton extends ActionItem {
  /** iOS goes back by itself, and never tells the app of the tap. */
  override _activate(): void {
    if (IS_IOS_LOOK) this.page.frame.goBack();
    else super._activate();
  }
}
