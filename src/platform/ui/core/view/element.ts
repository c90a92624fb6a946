/** The way between a view and its element. */
import type { ContentView, View, ViewBase } from '@nativescript/core';

const VIEW = Symbol('view');

type Linked = EventTarget & { [VIEW]?: ViewBase };

export function linkElement(element: Element, view: ViewBase | undefined): void {
  (element as Linked)[VIEW] = view;
}

/** The view whose own element this is. */
export function viewOf(element: EventTarget): View | undefined {
  return (element as Linked)[VIEW] as View | undefined;
}

/** Undefined while the view is not part of a window. */
export function elementOf(view: ViewBase): HTMLElement | undefined {
  return (view.nativeViewProtected as HTMLElement | null) ?? undefined;
}

/** The one child that a ContentView lays out. Core's typings call this getter a method. */
export function layoutViewOf(view: ContentView): View {
  return view.layoutView as unknown as View;
}
