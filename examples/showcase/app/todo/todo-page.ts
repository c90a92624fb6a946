import {
  type EventData,
  type Page,
  SwipeDirection,
  type SwipeGestureEventData,
  type View,
} from '@nativescript/core';
import { type Filter, type Todo, TodoModel } from './todo-model';

function modelOf(args: EventData): TodoModel {
  return (args.object as View).page.bindingContext;
}

function todoOf(args: EventData): Todo {
  return (args.object as View).bindingContext;
}

export function onNavigatingTo(args: EventData): void {
  (args.object as Page).bindingContext ??= new TodoModel();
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

export function onSwipe(args: SwipeGestureEventData): void {
  if (args.direction !== SwipeDirection.left && args.direction !== SwipeDirection.right) return;
  const [model, todo, row] = [modelOf(args), todoOf(args), args.view];
  const x = row.getActualSize().width * (args.direction === SwipeDirection.left ? -1 : 1);
  void row.animate({ translate: { x, y: 0 }, opacity: 0, duration: 250 }).then(() => model.remove(todo));
}

export function onFilter(args: EventData): void {
  modelOf(args).setFilter((args.object as View).id as Filter);
}

export function onClearCompleted(args: EventData): void {
  modelOf(args).clearCompleted();
}
