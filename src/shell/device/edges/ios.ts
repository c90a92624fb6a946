/** iOS's safe area: views are measured and placed inside it, and a container that touches its edge grows past it. */
import { ActionBarBase } from '@nativescript/core/ui/action-bar/action-bar-common';
import { isFrame } from '@nativescript/core/ui/frame/frame-helpers';
import { PageBase } from '@nativescript/core/ui/page/page-common';
import type { View, ViewBase } from '@nativescript/core';
import { type Edges, NO_INSETS, type SafeArea } from '../../../platform/native-window/edges.ts';
import { type Box, exactly, pixels } from '../../../platform/ui/core/view/box.ts';
import { ContainerView } from '../../../platform/ui/core/view/container.ts';
import { elementOf } from '../../../platform/ui/core/view/element.ts';
import { ViewHelper } from '../../../platform/ui/core/view/view-helper/index.ts';
import type { Bars } from './bars.ts';

/** Beside the Dynamic Island, the status bar is lower than the safe area's margin. */
const ISLAND_LIFT_DIP = 16 / 3;
/** Core's layouts round, so a view may stop this many device pixels short of the edge that it fills to. */
const ROUNDING = 1;

const rootAreas = new WeakMap<ViewBase, SafeArea>();

/** A ProxyViewContainer or a TabViewItem has no box of its own. */
function areaAround(view: ViewBase): SafeArea | undefined {
  let host = view.parent;
  while (host && !('measure' in host && elementOf(host))) host = host.parent;
  return host ? (host as View)._safeAreaOfChildren : rootAreas.get(view);
}

function overflows(view: View): boolean {
  if (view instanceof PageBase || view instanceof ActionBarBase || isFrame(view)) return true;
  const isAsked = view.iosOverflowSafeArea || (!!view._reachesEdges && !(view instanceof ContainerView));
  return isAsked && view.iosOverflowSafeAreaEnabled;
}

/** What the bars cover of a box. */
function coveredOf(box: Box, area: SafeArea): Box {
  const within = (length: number, most: number): number => Math.min(Math.max(length, 0), most);
  return {
    left: within(area.left - box.left, area.left),
    top: within(area.top - box.top, area.top),
    right: within(box.right - area.width + area.right, area.right),
    bottom: within(box.bottom - area.height + area.bottom, area.bottom),
  };
}

function grown({ left, top, right, bottom }: Box, area: SafeArea): Box {
  const { width, height } = area;
  return {
    left: area.left && left <= area.left ? Math.min(left, 0) : left,
    top: area.top && top <= area.top ? Math.min(top, 0) : top,
    right: area.right && right >= width - area.right - ROUNDING ? Math.max(right, width) : right,
    bottom: area.bottom && bottom >= height - area.bottom - ROUNDING ? Math.max(bottom, height) : bottom,
  };
}

export function iosEdges(bars: () => Bars): Pick<Edges, 'place' | 'layOutRoot' | 'barLift'> {
  const barLift = (page: View): number =>
    bars().cutout === 'island' && page._safeArea?.top === pixels(bars().top) ? pixels(ISLAND_LIFT_DIP) : 0;

  function place(view: View, given: Box): Box {
    const area = view.iosIgnoreSafeArea ? undefined : areaAround(view);
    if (!area && !view._safeArea) return given;
    const liftBefore = barLift(view);
    let box = given;
    let covered = NO_INSETS;
    if (area && overflows(view)) {
      box = grown(given, area);
      covered = coveredOf(box, area);
      // A bar's row is where its page put it.
      if (view instanceof ActionBarBase) covered.top = given.top - box.top;
    } else if (area && !('_barKind' in (view.parent ?? {}))) {
      const { left, top, right, bottom } = coveredOf(given, area);
      if (left || top)
        box = {
          left: box.left + left,
          top: box.top + top,
          right: box.right - right,
          bottom: box.bottom - bottom,
        };
    }
    const isCovered = Object.values(covered).some(Boolean);
    view._safeArea = view._safeAreaOfChildren = isCovered
      ? { ...covered, width: box.right - box.left, height: box.bottom - box.top }
      : undefined;
    // A page was measured before its place was known.
    if (view instanceof PageBase && barLift(view) !== liftBefore) view.requestLayout();
    return box.right < box.left || box.bottom < box.top ? given : box;
  }

  function layOutRoot(root: View, width: number, height: number): void {
    const holder = elementOf(root)?.parentElement;
    const { left, top, right, bottom } = holder?.matches('.ns-window, .ns-fullscreen')
      ? bars()
      : { ...NO_INSETS, bottom: holder?.matches('.ns-sheet') ? bars().bottom : 0 };
    const area = {
      left: pixels(left),
      top: pixels(top),
      right: pixels(right),
      bottom: pixels(bottom),
      width,
      height,
    };
    rootAreas.set(root, area);
    const safe = root.iosIgnoreSafeArea ? NO_INSETS : area;
    const [end, foot] = [width - safe.right, height - safe.bottom];
    ViewHelper.measureChild(null!, root, exactly(end - safe.left), exactly(foot - safe.top));
    ViewHelper.layoutChild(null!, root, safe.left, safe.top, end, foot);
  }

  return { place, layOutRoot, barLift };
}
