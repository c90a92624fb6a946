/** Core's `ui/gestures`: connects an app's observers to a recognizer for as long as their view is loaded. */
import type { GestureEventData, View } from '@nativescript/core';
import {
  GestureEvents,
  GesturesObserverBase,
  GestureTypes,
  toString,
} from '@nativescript/core/ui/gestures/gestures-common';
import { guarded } from '../../../engine/gestures/contact.ts';
import { elementOf } from '../core/view/element.ts';
import { pan, swipe } from './drags.ts';
import type { Recognizer } from './recognizer.ts';
import { doubleTap, longPress, tap } from './taps.ts';
import { touch } from './touch.ts';
import { pinch, rotation } from './two-fingers.ts';

export * from '@nativescript/core/ui/gestures/gestures-common';
export * from '@nativescript/core/ui/gestures/touch-manager';
export { TouchGestureEventData } from './touch.ts';

const RECOGNIZERS: Record<string, Recognizer> = {
  tap,
  doubleTap,
  longPress,
  pan,
  swipe,
  pinch,
  rotation,
  touch,
};

interface Attachment {
  observers: Set<GesturesObserver>;
  detach(): void;
}

/** A view's observers of one gesture share a recognizer, or they would compete for its drags. */
const attachments = new WeakMap<View, Map<GestureTypes, Attachment>>();

function attach(view: View, element: HTMLElement, type: GestureTypes): Attachment {
  const observers = new Set<GesturesObserver>();
  const eventName = toString(type)!;
  const detach = RECOGNIZERS[eventName](view, element, (details) => {
    const args = Object.assign(details, {
      type,
      eventName,
      view,
      object: view,
      ios: undefined,
      android: undefined,
    });
    for (const observer of Array.from(observers))
      guarded(() => observer.callback?.call(observer.context, args));
  });
  return { observers, detach };
}

export class GesturesObserver extends GesturesObserverBase {
  observe(type: GestureTypes): void {
    this.type = type;
    const view = this.target as View | undefined;
    view?.on('loaded', this.join, this);
    view?.on('unloaded', this.leave, this);
    if (view?.isLoaded) this.join();
  }

  override disconnect(): void {
    const view = this.target as View | undefined;
    // First, so that an observer that the app has removed hears nothing more.
    super.disconnect();
    if (!view) return;
    view.off('loaded', this.join, this);
    view.off('unloaded', this.leave, this);
    this.leave({ object: view });
  }

  /** Part of core's interface. Only Android's View has motion events to pass on. */
  androidOnTouchEvent(): void {}

  private join(): void {
    const { type } = this;
    const view = this.target as View;
    const element = elementOf(view);
    if (!element) return;
    const byType = attachments.get(view) ?? new Map<GestureTypes, Attachment>();
    attachments.set(view, byType);
    if (!byType.has(type)) byType.set(type, attach(view, element, type));
    byType.get(type)!.observers.add(this);
    view.notify({ eventName: GestureEvents.gestureAttached, object: view, type, view });
  }

  private leave({ object: view }: { object: object }): void {
    const byType = attachments.get(view as View);
    const attachment = byType?.get(this.type);
    if (!attachment) return;
    // When the view unloads, all of its observers are owed the end of a gesture that is under way.
    if (!this.target) attachment.observers.delete(this);
    if (!this.target && attachment.observers.size > 0) return;
    byType!.delete(this.type);
    attachment.detach();
  }
}

export function observe(
  target: View,
  type: GestureTypes,
  callback: (args: GestureEventData) => void,
  context?: unknown,
): GesturesObserver {
  const observer = new GesturesObserver(target, callback, context);
  observer.observe(type);
  return observer;
}
