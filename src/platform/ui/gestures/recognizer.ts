/** What the recognizers of the eight gestures have in common. */
import type { View } from '@nativescript/core';
import {
  type ContactListener,
  DragPriority,
  registerDrag,
  watchContacts,
} from '../../../engine/gestures/index.ts';
import type { Point } from '../../../engine/gestures/velocity.ts';

/** `emit` takes what is particular to the gesture's event. Returns a function that ends the recognizer's work. */
export type Recognizer = (view: View, element: HTMLElement, emit: (details: object) => void) => () => void;

export function all(...stops: (() => void)[]): () => void {
  return () => stops.forEach((stop) => stop());
}

/** A view that is disabled begins no gesture, but finishes one that it has begun. */
export function watchView(view: View, element: HTMLElement, listener: ContactListener): () => void {
  return watchContacts(element, {
    ...listener,
    down: (contact) => view.isEnabled && listener.down?.(contact),
  });
}

/** As on Android, a drag along a scroller's axis is the scroller's. */
export function enterForDrags(
  view: View,
  element: HTMLElement,
  priority: number = DragPriority.onlooker,
  onStart?: () => void,
): () => void {
  const canStart = (): boolean => view.isEnabled;
  return registerDrag(element, {
    axis: 'any',
    priority,
    yieldsToScrollers: 'all',
    isShared: true,
    canStart,
    onStart,
  });
}

/** A point of the window in the view's own dips, whatever turns or scales the view and its ancestors. */
export function toLocal(view: View, element: HTMLElement, { x, y }: Point): Point {
  const transform = new DOMMatrix();
  for (let each: View | undefined = view; each; each = each.parent as View | undefined) {
    const own = new DOMMatrix().rotateSelf(each.rotate || 0).scaleSelf(each.scaleX ?? 1, each.scaleY ?? 1);
    transform.preMultiplySelf(own);
  }
  // However a box is transformed, its centre is the centre of its bounds.
  const bounds = element.getBoundingClientRect();
  const fromCentre = { x: x - bounds.x - bounds.width / 2, y: y - bounds.y - bounds.height / 2 };
  const local = transform.inverse().transformPoint(fromCentre);
  const { width, height } = view.getActualSize();
  return { x: local.x + width / 2, y: local.y + height / 2 };
}
