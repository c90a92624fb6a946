import {
  type EventData,
  GestureStateTypes,
  type Page,
  type PanGestureEventData,
  SwipeDirection,
  type SwipeGestureEventData,
  type View,
} from '@nativescript/core';
import { type Filter, type Todo, TodoModel } from './todo-model';

/** The share of its width past which a row that is let go leaves. */
const LEAVE_SHARE = 0.4;

const leaving = new WeakSet<View>();

function modelOf(args: EventData): TodoModel {
  return (args.object as View).page.bindingContext;
}

function todoOf(args: EventData): Todo {
  return (args.object as View).bindingContext;
}

export function onNavigatingTo(args: EventData): void {
  (args.object as Page).bindingContext ??= new TodoModel();
}

/** Also when the page comes back to the front, by when another may have changed the list. */
export function onLoaded(args: EventData): void {
  modelOf(args).show();
}

export function onNavigatedTo(args: EventData): void {
  void (args.object as Page).getViewById<View>('title').animate({
    translate: { x: 0, y: 0 },
    scale: { x: 1, y: 1 },
    opacity: 1,
    duration: 450,
    curve: 'easeOut',
  });
}

export function onAdd(args: EventData): void {
  modelOf(args).add();
}

export function onToggle(args: EventData): void {
  modelOf(args).toggle(todoOf(args));
}

export function onRemove(args: EventData): void {
  modelOf(args).remove(todoOf(args));
}

function slideAway(args: EventData, side: number): void {
  const [model, todo, row] = [modelOf(args), todoOf(args), args.object as View];
  if (leaving.has(row)) return;
  leaving.add(row);
  const x = row.getActualSize().width * side;
  void row.animate({ translate: { x, y: 0 }, opacity: 0, duration: 250 }).then(() => model.remove(todo));
}

export function onPan(args: PanGestureEventData): void {
  const { view: row, state, deltaX } = args;
  if (leaving.has(row) || state === GestureStateTypes.began) return;
  if (state === GestureStateTypes.changed) row.translateX = deltaX;
  else if (state === GestureStateTypes.ended && Math.abs(deltaX) > row.getActualSize().width * LEAVE_SHARE)
    slideAway(args, Math.sign(deltaX));
  // By then a quick release has been told as a swipe.
  else setTimeout(() => leaving.has(row) || row.animate({ translate: { x: 0, y: 0 }, duration: 200 }));
}

export function onSwipe(args: SwipeGestureEventData): void {
  if (args.direction === SwipeDirection.left) slideAway(args, -1);
  else if (args.direction === SwipeDirection.right) slideAway(args, 1);
}

export function onFilter(args: EventData): void {
  modelOf(args).setFilter((args.object as View).id as Filter);
}

export function onClearCompleted(args: EventData): void {
  modelOf(args).clearCompleted();
}
