/** touch: every finger's down, moves, and one up or cancel. */
import { TouchAction } from '@nativescript/core/ui/gestures/gestures-types';
import type { Contact } from '../../../engine/gestures/index.ts';
import type { Point } from '../../../engine/gestures/velocity.ts';
import { all, enterForDrags, type Recognizer, toLocal, watchView } from './recognizer.ts';

interface Pointer {
  getX(): number;
  getY(): number;
}

export class TouchGestureEventData {
  constructor(
    readonly action: TouchAction,
    private readonly active: Pointer,
    private readonly pointers: Pointer[],
  ) {}

  getPointerCount(): number {
    return this.pointers.length;
  }

  getActivePointers(): Pointer[] {
    return [this.active];
  }

  getAllPointers(): Pointer[] {
    return this.pointers;
  }

  getX(): number {
    return this.active.getX();
  }

  getY(): number {
    return this.active.getY();
  }
}

export const touch: Recognizer = (view, element, emit) => {
  const fingers = new Set<Contact>();

  const pointerOf = ({ x, y }: Contact, isMove: boolean): Pointer => {
    // Finding the view's place makes the browser work out its styles, which for a move waits until the app asks.
    let local = isMove ? undefined : toLocal(view, element, { x, y });
    const find = (): Point => (local ??= toLocal(view, element, { x, y }));
    return { getX: () => find().x, getY: () => find().y };
  };
  const report = (action: TouchAction) => (contact: Contact) => {
    const everyFinger = [...fingers.add(contact)];
    const pointers = everyFinger.map((finger) => pointerOf(finger, action === TouchAction.move));
    if (action === TouchAction.up || action === TouchAction.cancel) fingers.delete(contact);
    emit(new TouchGestureEventData(action, pointers[everyFinger.indexOf(contact)], pointers));
  };

  return all(
    enterForDrags(view, element),
    watchView(view, element, {
      down: report(TouchAction.down),
      move: report(TouchAction.move),
      up: report(TouchAction.up),
      cancel: report(TouchAction.cancel),
    }),
  );
};
