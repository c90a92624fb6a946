/** Stacks a SwipeRow's children, and says where each belongs when the row is pulled aside. */
import {
  ContentView,
  GestureTypes,
  type LayoutBase,
  ProxyViewContainer,
  unsetValue,
  type View,
} from '@nativescript/core';
import type { Places } from './glide.ts';
import { sideAt, type SwipeSide } from './swipe-rules.ts';

export type SidedView = View & { swipeSide?: SwipeSide };

/** The content stays at 0. The shield clears the elevation of an Android button. */
const Z_INDEX = { coveredActions: -3, backdrop: -2, actions: -1, shield: 16 };

function decoration(zIndex: number): View {
  const view = new ContentView();
  view.style.zIndex = zIndex;
  view.accessible = false;
  view.isUserInteractionEnabled = false;
  return view;
}

/** An Angular component's views are in a ProxyViewContainer, which draws nothing and so cannot be moved. */
function drawnChildren(layout: LayoutBase): View[] {
  return Array.from({ length: layout.getChildrenCount() }, (_, index) => layout.getChildAt(index)).flatMap(
    (child) => (child instanceof ProxyViewContainer ? drawnChildren(child) : child),
  );
}

/** On Android, a touch that the content does not listen for goes on to the action that lies hidden under it. */
function keepTouch(): void {}

function totalWidth(views: View[]): number {
  return views.reduce((sum, view) => sum + view.getActualSize().width, 0);
}

/** Calls a view's tap handlers. A Button's are listeners; any other view's are gesture observers. */
export function runAction(view: View): void {
  const args = {
    eventName: 'tap',
    object: view,
    view,
    type: GestureTypes.tap,
    ios: undefined,
    android: undefined,
  };
  view.notify(args);
  for (const { callback, context } of Array.from(view.getGestureObservers(GestureTypes.tap) ?? []))
    callback?.call(context, args);
}

export class SwipeLayers {
  /** Has the first action's colour, so that this action seems to stretch when the row is pulled past it. */
  private readonly backdrop = decoration(Z_INDEX.backdrop);
  /** Lies over the content of an open row, and takes the tap that closes it. */
  readonly shield = decoration(Z_INDEX.shield);

  constructor(private readonly row: LayoutBase) {}

  /** 1 if the leading edge is on the left, else -1. */
  get sign(): number {
    return this.row.style.direction === 'rtl' ? -1 : 1;
  }

  /** The app's children on one side, from the row's edge inwards; with no side, its content. */
  children(side?: SwipeSide): View[] {
    return drawnChildren(this.row).filter(
      (child: SidedView) => child.swipeSide === side && child !== this.backdrop && child !== this.shield,
    );
  }

  actions(side: SwipeSide): View[] {
    return this.children(side).filter((action) => action.visibility === 'visible');
  }

  widthOf(side: SwipeSide): number {
    return totalWidth(this.actions(side));
  }

  /** Where a child that is added belongs: the row's own layers stay last, since Vue counts only the app's. */
  indexFor(child: View): number {
    const isOwn = child === this.backdrop || child === this.shield;
    return isOwn || !this.backdrop.parent
      ? this.row.getChildrenCount()
      : this.row.getChildIndex(this.backdrop);
  }

  arrange(): void {
    for (const view of [this.backdrop, this.shield]) if (!view.parent) this.row.addChild(view);
    for (const side of ['leading', 'trailing'] as const) {
      const edge = (side === 'leading') === this.sign > 0 ? 'left' : 'right';
      for (const action of this.children(side)) action.horizontalAlignment = edge;
    }
    for (const content of this.children()) {
      content.off('touch', keepTouch);
      content.on('touch', keepTouch);
    }
    this.raise(undefined);
  }

  setShielded(isShielded: boolean): void {
    this.shield.isUserInteractionEnabled = isShielded;
    // Out of the way of an inspector too. Unlike `visibility`, this causes no layout.
    this.shield.scaleY = Number(isShielded);
  }

  /** Brings one side's actions over the backdrop, and leaves the other's under it. */
  raise(uncovered: SwipeSide | undefined): void {
    for (const side of ['leading', 'trailing'] as const) {
      const zIndex = side === uncovered ? Z_INDEX.actions : Z_INDEX.coveredActions;
      for (const action of this.children(side)) action.style.zIndex = zIndex;
    }
    this.backdrop.backgroundColor = (uncovered && this.actions(uncovered)[0]?.backgroundColor) || unsetValue;
  }

  placesAt(offset: number): Places {
    const { sign } = this;
    const places: Places = new Map();
    const actions: Record<SwipeSide, View[]> = { leading: [], trailing: [] };
    for (const child of drawnChildren(this.row) as SidedView[]) {
      if (!child.swipeSide && child !== this.backdrop) places.set(child, offset * sign + 0);
      else if (child.swipeSide && child.visibility === 'visible') actions[child.swipeSide].push(child);
    }
    for (const side of ['leading', 'trailing'] as const) {
      const inwards = side === 'leading' ? sign : -sign;
      // Past their own width, the actions keep to the content's edge.
      let fromEdge = side === sideAt(offset) ? Math.max(Math.abs(offset) - totalWidth(actions[side]), 0) : 0;
      for (const action of actions[side]) {
        places.set(action, fromEdge * inwards + 0);
        fromEdge += action.getActualSize().width;
      }
    }
    return places;
  }
}
