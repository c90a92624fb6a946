/**
 * Android's window insets. From core 9 the window is the whole screen, and the insets are handed down the views until
 * one takes them as padding: a Page, or a layout whose `androidOverflowEdge` says so.
 */
import type { View, ViewBase } from '@nativescript/core';
import { ActionBarBase } from '@nativescript/core/ui/action-bar/action-bar-common';
import { androidOverflowEdgeProperty } from '@nativescript/core/ui/core/view/view-common';
import { PageBase } from '@nativescript/core/ui/page/page-common';
import { type Box, pixels } from '../../../platform/ui/core/view/box.ts';
import { CustomLayoutView } from '../../../platform/ui/core/view/container.ts';
import { elementOf } from '../../../platform/ui/core/view/element.ts';
import { measureAllAgain } from '../../../platform/ui/core/view/surface.ts';

type Side = keyof Box;
const PADDINGS = {
  left: 'effectivePaddingLeft',
  top: 'effectivePaddingTop',
  right: 'effectivePaddingRight',
  bottom: 'effectivePaddingBottom',
};

/** Whether a view with this `androidOverflowEdge` pads itself by a side's inset, and whether its children still get it. */
export function useOfInset(edge: string, side: Side): { pads: boolean; passes: boolean } {
  const words = edge.split(',').map((word) => word.trim());
  if (words.includes('ignore') || words.includes('dont-apply')) return { pads: false, passes: true };
  if (words.some((word) => word.startsWith('all-but-'))) {
    const isKept = words.includes(`all-but-${side}`);
    return { pads: isKept, passes: isKept };
  }
  if (words.includes(`${side}-dont-consume`)) return { pads: true, passes: true };
  return { pads: !words.includes(side), passes: false };
}

function edgeOf(view: ViewBase): string {
  if (!(view instanceof CustomLayoutView)) return 'ignore';
  if (androidOverflowEdgeProperty.isSet(view)) return String(view.androidOverflowEdge);
  return view instanceof PageBase ? 'none' : 'ignore';
}

function isReached(view: ViewBase, side: Side): boolean {
  const { parent } = view;
  if (parent) return useOfInset(edgeOf(parent), side).passes && isReached(parent, side);
  return !!elementOf(view)?.parentElement?.matches('.ns-window, .ns-fullscreen');
}

/** Adds to a side's padding, as core's layouts and nsweb's own widgets read it. */
function addPadding(prototype: object, side: Side, extraOf: (view: View) => number): void {
  const name = PADDINGS[side];
  const inherited = Object.getPrototypeOf(prototype) as object;
  let owner = inherited;
  while (!Object.hasOwn(owner, name)) owner = Object.getPrototypeOf(owner) as object;
  const { get, set } = Object.getOwnPropertyDescriptor(owner, name)!;
  Object.defineProperty(prototype, name, {
    set,
    get(this: View): number {
      return (get!.call(this) as number) + extraOf(this);
    },
  });
}

/** `insets` are what the system covers of the window, in dips. */
export function handDownInsets(insets: () => Box): void {
  // A theme that puts the app under the status bar gives its toolbar padding for it.
  if (__NSWEB_WIDGETS__.barPaddingTopDip)
    addPadding(ActionBarBase.prototype, 'top', () =>
      insets().top ? pixels(__NSWEB_WIDGETS__.barPaddingTopDip) : 0,
    );
  if (!__NSWEB_WIDGETS__.isEdgeToEdge) return;
  for (const side of ['top', 'bottom'] as const) {
    addPadding(CustomLayoutView.prototype, side, (view) => {
      const edge = edgeOf(view);
      return edge !== 'ignore' && useOfInset(edge, side).pads && isReached(view, side)
        ? pixels(insets()[side])
        : 0;
    });
  }
  Object.assign(CustomLayoutView.prototype, {
    [androidOverflowEdgeProperty.setNative]: measureAllAgain,
  });
}
