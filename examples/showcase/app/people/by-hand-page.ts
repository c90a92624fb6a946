/** Swiping rows from first principles: a pan moves the front layer, and an animation settles it. */
import { type EventData, GestureStateTypes, type PanGestureEventData, type View } from '@nativescript/core';
import { onEdit as edit } from './actions';

export { onDelete, onNavigatingTo } from './actions';

const SETTLE_MS = 200;

/** Where each front layer was when its pan began, since `deltaX` counts from there. */
const starts = new WeakMap<View, number>();
/** The front layer of the one row that is open. */
let open: View | undefined;

function settle(front: View, x: number): void {
  if (x !== 0) closeOthers(front);
  if (x !== 0 || open === front) open = x === 0 ? undefined : front;
  void front.animate({ translate: { x, y: 0 }, duration: SETTLE_MS });
}

function closeOthers(front?: View): void {
  if (open?.isLoaded && open !== front) settle(open, 0);
}

function frontOf(action: View): View {
  return action.parent.getViewById<View>('front');
}

/** How far the front layer moves to uncover an action, whose width depends on the size of its text. */
function reach(front: View, action: 'edit' | 'delete'): number {
  return front.parent.getViewById<View>(action).getActualSize().width * (action === 'edit' ? 1 : -1);
}

export function onPan({ view: front, state, deltaX }: PanGestureEventData): void {
  if (state === GestureStateTypes.began) {
    closeOthers(front);
    starts.set(front, front.translateX);
  } else if (state === GestureStateTypes.changed) {
    const x = (starts.get(front) ?? 0) + deltaX;
    front.translateX = Math.min(Math.max(x, reach(front, 'delete')), reach(front, 'edit'));
  } else {
    const end = reach(front, front.translateX > 0 ? 'edit' : 'delete');
    settle(front, front.translateX / end > 0.5 ? end : 0);
  }
}

export function onFrontTap(): void {
  closeOthers();
}

export function onEdit(args: EventData): void {
  settle(frontOf(args.object as View), 0);
  edit(args);
}

/** A keyboard or a screen reader has reached an action, so it must show. */
export function onActionFocus(args: EventData): void {
  const action = args.object as View;
  settle(frontOf(action), reach(frontOf(action), action.id as 'edit' | 'delete'));
}

export function onActionBlur(args: EventData): void {
  settle(frontOf(args.object as View), 0);
}
