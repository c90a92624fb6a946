/** Shows a view that has no parent, such as the root or a modal, and runs its layout. */
import type { View, ViewBase } from '@nativescript/core';
import { unsetValue } from '@nativescript/core/ui/core/properties';
import { ViewHelper } from '@nativescript/core/ui/core/view/view-helper/view-helper-common';
import { directionProperty } from '@nativescript/core/ui/styling/style-properties';
import { cancelLayout, type LayoutRoot, scheduleLayout } from '../../../../engine/scheduler.ts';
import type { Size } from '../../../../engine/text/paragraph.ts';
import { simulated } from '../../../native-window/edges.ts';
import { exactly, pixels } from './box.ts';
import { elementOf } from './element.ts';

const surfaces = new Map<ViewBase, Surface>();
let layoutEpoch = 0;

export class Surface implements LayoutRoot {
  private readonly onResize = (): void => scheduleLayout(this);

  /** `size` gives the room for the view in dips, and must not read the DOM. */
  constructor(
    readonly view: View,
    protected readonly size: () => Size,
  ) {}

  mount(host: HTMLElement): void {
    const { view } = this;
    surfaces.set(view, this);
    if (!view._context) view._setupAsRootView({});
    const element = elementOf(view);
    if (!element)
      throw new Error(`${view} has no element of its own, so it cannot be a root view. Put it in a layout.`);
    host.append(element);
    inheritDirection(view);
    addEventListener('resize', this.onResize);
    scheduleLayout(this);
    if (!view.isLoaded) view.callLoaded();
  }

  runLayout(): void {
    this.layOut(pixels(this.size().width), pixels(this.size().height));
  }

  protected layOut(width: number, height: number): void {
    if (__DEV__ && simulated.edges?.layOutRoot) return simulated.edges.layOutRoot(this.view, width, height);
    ViewHelper.measureChild(null!, this.view, exactly(width), exactly(height));
    ViewHelper.layoutChild(null!, this.view, 0, 0, width, height);
  }

  dispose(): void {
    const { view } = this;
    surfaces.delete(view);
    cancelLayout(this);
    removeEventListener('resize', this.onResize);
    // The app may have moved its old root into the new one.
    if (view.parent) return;
    if (view.isLoaded) view.callUnloaded();
    elementOf(view)?.remove();
    view._tearDownUI(true);
  }
}

/** As on a device, an app follows the system's direction wherever it does not set its own. */
function inheritDirection(root: ViewBase): void {
  directionProperty.setInheritedValue.call(root.style, document.dir === 'rtl' ? 'rtl' : unsetValue);
}

export function followPageDirection(): void {
  for (const root of surfaces.keys()) inheritDirection(root);
}

export function scheduleSurfaceOf(root: ViewBase): void {
  const surface = surfaces.get(root);
  if (surface) scheduleLayout(surface);
}

/** A measurement made in an earlier epoch is stale. */
export function currentLayoutEpoch(): number {
  return layoutEpoch;
}

/** Discards every measurement, those of hidden pages and recycled rows too. */
export function measureAllAgain(): void {
  layoutEpoch++;
  for (const surface of surfaces.values()) scheduleLayout(surface);
}
