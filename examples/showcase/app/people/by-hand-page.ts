/** Swiping rows from first principles: a pan moves the front layer, and an animation settles it. */
import { type EventData, GestureStateTypes, type PanGestureEventData, type View } from '@nativescript/core';
import { onEdit as edit } from './actions';

export { onDelete, onNavigatingTo, onUndo } from './actions';

const ACTION_WIDTH_DIP = 80;
const SETTLE_MS = 200;

/** Where each front layer was when its pan began, since `deltaX` counts from there. */
const starts = new WeakMap<View, number>();

function settle(front: View, x: number): void {
  void front.animate({ translate: { x, y: 0 }, duration: SETTLE_MS });
}

function frontOf(action: View): View {
  return action.parent.parent.getViewById<View>('front');
}

export function onPan({ view: front, state, deltaX }: PanGestureEventData): void {
  if (state === GestureStateTypes.began) {
    starts.set(front, front.translateX);
  } else if (state === GestureStateTypes.changed) {
    const x = (starts.get(front) ?? 0) + deltaX;
    front.translateX = Math.min(Math.max(x, -ACTION_WIDTH_DIP), ACTION_WIDTH_DIP);
  } else {
    const isOpen = Math.abs(front.translateX) > ACTION_WIDTH_DIP / 2;
    settle(front, isOpen ? Math.sign(front.translateX) * ACTION_WIDTH_DIP : 0);
  }
}

export function onEdit(args: EventData): void {
  settle(frontOf(args.object as View), 0);
  edit(args);
}

/** A keyboard or a screen reader has reached an action, so it must show. */
export function onActionFocus(args: EventData): void {
  const action = args.object as View;
  settle(frontOf(action), action.col === 0 ? ACTION_WIDTH_DIP : -ACTION_WIDTH_DIP);
}

export function onActionBlur(args: EventData): void {
  settle(frontOf(args.object as View), 0);
}
