/** The web's View: an absolutely placed element. Its layout, style and ARIA come from the classes that it extends. */
import type { ShowModalOptions, View as CoreView, ViewBase } from '@nativescript/core';
import { accessibilityMediaSessionProperty } from '@nativescript/core/accessibility/accessibility-properties';
import {
  isEnabledProperty,
  isUserInteractionEnabledProperty,
  testIDProperty,
} from '@nativescript/core/ui/core/view/view-common';
import { createElement, setAttribute } from '../../../../engine/dom.ts';
import { isAbsent } from '../../../absent/api.ts';
import { reportAbsent } from '../../../absent/report.ts';
import { elementOf, linkElement } from './element.ts';
import { hideModal, showModal } from './modal.ts';
import { AccessibleView } from './accessible-view.ts';
import './view.css';

export class View extends AccessibleView {
  [nativeSetter: symbol]: NativeSetter;

  override createNativeView(): HTMLElement {
    return createElement('div', this.cssType === 'contentview' ? 'ns-view ns-content' : 'ns-view');
  }

  /** A Placeholder, or an app's own view, may have made its native view of stubs. */
  override setNativeView(element: unknown): void {
    super.setNativeView(isAbsent(element) ? createElement('div', 'ns-view') : element);
  }

  override initNativeView(): void {
    super.initNativeView();
    const element = this.nativeViewProtected;
    // An app or a plugin may have made the element itself.
    if (!element.matches('.ns-view')) element.classList.add('ns-view');
    linkElement(element, this);
  }

  override disposeNativeView(): void {
    super.disposeNativeView();
    if (this.nativeViewProtected) linkElement(this.nativeViewProtected, undefined);
  }

  override _addViewToNativeVisualTree(child: ViewBase, atIndex?: number): boolean {
    super._addViewToNativeVisualTree(child, atIndex);
    const host = this._contentElement(child as CoreView);
    const element = elementOf(child);
    if (!host || !element) return false;
    host.insertBefore(element, atIndex === undefined ? null : (host.children[atIndex] ?? null));
    if (child instanceof View) this.joinRow(child as ViewBase as CoreView);
    return true;
  }

  private joinRow(child: CoreView): void {
    // A reusable view brings its element from elsewhere, with all that has been written to it.
    if (child._isLaidOut || child._lateRow) {
      child._lateRow?.show();
      this._lateRow?.show();
    } else this._lateRow?.add(child);
  }

  override _removeViewFromNativeVisualTree(child: ViewBase): void {
    super._removeViewFromNativeVisualTree(child);
    elementOf(child)?.remove();
  }

  protected override _showNativeModalView(parent: View, options: ShowModalOptions): void {
    showModal(this as ViewBase as CoreView, options, () => super._showNativeModalView(parent, options));
  }

  protected override _hideNativeModalView(_parent: View, whenClosed: () => void): void {
    hideModal(this as ViewBase as CoreView, whenClosed);
  }

  override focus(): boolean {
    const element = elementOf(this);
    this._lateRow?.show();
    element?.focus();
    return !!element && document.activeElement === element;
  }

  [isEnabledProperty.setNative](isEnabled: boolean): void {
    const element = this.nativeViewProtected;
    if ('disabled' in element) element.disabled = !isEnabled;
    else setAttribute(element, 'aria-disabled', isEnabled ? undefined : true);
  }

  [isUserInteractionEnabledProperty.setNative](isEnabled: boolean): void {
    this.nativeViewProtected.classList.toggle('ns-untouchable', !isEnabled);
  }

  [accessibilityMediaSessionProperty.setNative](startsMedia: boolean): void {
    if (startsMedia) reportAbsent('accessibilityMediaSession', 'A screen reader will speak over the sound.');
  }

  [testIDProperty.setNative](id: string | undefined): void {
    setAttribute(this.nativeViewProtected, 'data-testid', id);
  }
}
