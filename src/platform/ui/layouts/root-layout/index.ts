/** RootLayout: core opens and closes the popups; this plays their shade, and gives them the focus, Back and Escape. */
import type { View } from '@nativescript/core';
import type {
  RootLayoutOptions,
  ShadeCoverOptions,
  TransitionAnimation,
} from '@nativescript/core/ui/layouts/root-layout';
import {
  defaultShadeCoverOptions,
  RootLayoutBase,
} from '@nativescript/core/ui/layouts/root-layout/root-layout-common';
import { popupsOf } from '../../../core-privates.ts';
import { track } from '../../../../engine/activity.ts';
import { type BackTarget, offerBack, withdrawBack } from '../../../../engine/back/back-stack.ts';
import { confineFocus, moveFocus } from '../../../../engine/focus-scope.ts';
import { elementOf } from '../../core/view/element.ts';
import { moveShade, placeShade } from './shade.ts';

export * from '@nativescript/core/ui/layouts/root-layout/root-layout-common';

interface Popup {
  view: View;
  options: RootLayoutOptions;
}

export class RootLayout extends RootLayoutBase {
  declare nativeViewProtected: HTMLElement;
  private readonly closings = new Map<View, Promise<void>>();
  private backTargets: BackTarget[] = [];
  private releaseFocus?: () => void;

  override open(view: View, options: RootLayoutOptions = {}): Promise<void> {
    const opening = super.open(view, options);
    this.followPopups();
    // A promise of its own, so that a failure which the app ignores is still reported.
    return track(opening).then();
  }

  /** The user and the app may both close a popup while it is leaving; it closes once. */
  override close(view: View, exitTo?: TransitionAnimation): Promise<void> {
    if (!this.closings.has(view)) {
      const closing = track(super.close(view, exitTo));
      this.closings.set(view, closing);
      const forget = (): boolean => this.closings.delete(view);
      closing.then(forget, forget);
      this.followPopups();
    }
    return this.closings.get(view)!.then();
  }

  override onLoaded(): void {
    super.onLoaded();
    this.followPopups();
  }

  override onUnloaded(): void {
    super.onUnloaded();
    this.followPopups();
  }

  protected override _bringToFront(view: View): void {
    this.nativeViewProtected.append(elementOf(view)!);
    this.followPopups();
  }

  protected override _initShadeCover(shade: View, { animation }: ShadeCoverOptions): void {
    shade.verticalAlignment = 'stretch';
    placeShade(shade, animation?.enterFrom);
  }

  protected override _updateShadeCover(shade: View, options: ShadeCoverOptions): Promise<void> {
    const { color, opacity, animation } = { ...defaultShadeCoverOptions, ...options };
    const { duration, curve } = animation?.enterFrom ?? {};
    shade.style.background = color!;
    return moveShade(shade, { opacity, duration, curve });
  }

  protected override _closeShadeCover(shade: View, { animation }: ShadeCoverOptions): Promise<void> {
    return moveShade(shade, animation?.exitTo);
  }

  /** A popup with a shade is modal. One without, such as a toast, leaves the focus and Back to the app beneath. */
  private followPopups(): void {
    const all = popupsOf<Popup>(this);
    const popups = this.isLoaded ? all.filter(({ view }) => elementOf(view)) : [];
    this.backTargets.forEach(withdrawBack);
    this.backTargets = popups.map(({ view, options: { shadeCover } }) => {
      const dismiss = (): void => void (shadeCover?.tapToClose !== false && this.close(view));
      return { element: elementOf(view)!, steps: () => (shadeCover ? 1 : 0), goBack: dismiss, dismiss };
    });
    this.backTargets.forEach(offerBack);

    const modal = popups.findLast(({ options }) => options.shadeCover);
    if (!modal) {
      this.releaseFocus?.();
      this.releaseFocus = undefined;
      return;
    }
    const above = [this.getShadeCover(), ...popups.map(({ view }) => view)].map(
      (view) => view && elementOf(view),
    );
    const children = [...this.nativeViewProtected.children] as HTMLElement[];
    this.releaseFocus ??= confineFocus(
      this.nativeViewProtected,
      children.filter((child) => !above.includes(child)),
    );
    const element = elementOf(modal.view)!;
    if (element.tabIndex < 0) {
      element.tabIndex = -1;
      // It holds the focus only for Tab to start from, as a page does.
      element.style.outline = 'none';
    }
    if (!element.contains(document.activeElement)) moveFocus(element);
  }
}
