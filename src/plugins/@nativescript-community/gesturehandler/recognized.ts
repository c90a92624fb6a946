/** The handlers whose gestures core recognizes. They put its events in the plugin's terms. */
import { GestureStateTypes, type View } from '@nativescript/core';
import { type Contact, watchContacts } from '../../../engine/gestures/index.ts';
import { GestureState } from './constants.ts';
import { Handler } from './handler.ts';

/** The same as core's directions of a swipe. */
export const FlingDirection = { DIRECTION_RIGHT: 1, DIRECTION_LEFT: 2, DIRECTION_UP: 4, DIRECTION_DOWN: 8 };

type CoreEvent = Partial<Record<'state' | 'scale' | 'rotation' | 'direction', number>>;

abstract class RecognizedHandler extends Handler {
  protected abstract get gesture(): string;

  protected accepts(_event: CoreEvent): boolean {
    return true;
  }

  protected watch(view: View, element: HTMLElement): () => void {
    const contacts = new Set<Contact>();
    let last: Contact[] = [];
    const forget = (contact: Contact): void => void contacts.delete(contact);
    const stopContacts = watchContacts(element, {
      down: (contact) => void (last = [...contacts.add(contact)]),
      up: forget,
      cancel: forget,
    });
    const listener = (given: object): void => {
      const event = given as CoreEvent;
      if (!this.enabled || !this.accepts(event)) return;
      const { left, top } = element.getBoundingClientRect();
      const mean = (axis: 'x' | 'y'): number =>
        last.reduce((sum, contact) => sum + contact[axis] / last.length, 0);
      const [x, y] = [mean('x') - left, mean('y') - top];
      const data = {
        x,
        y,
        focalX: x,
        focalY: y,
        anchorX: x,
        anchorY: y,
        absoluteX: x + left,
        absoluteY: y + top,
        numberOfPointers: last.length,
        positions: last.flatMap((contact) => [contact.x - left, contact.y - top]),
        scale: event.scale,
        direction: event.direction,
        rotation: event.rotation && (event.rotation * Math.PI) / 180,
      };
      const isContinuous = /pinch|rotation/.test(this.gesture);
      if (!isContinuous || event.state === GestureStateTypes.began) this.activate(data);
      if (isContinuous && event.state === GestureStateTypes.changed) this.move(data);
      else if (!isContinuous || event.state !== GestureStateTypes.began)
        this.finish(
          isContinuous && event.state === GestureStateTypes.cancelled
            ? GestureState.CANCELLED
            : GestureState.END,
          data,
        );
    };
    const { gesture } = this;
    view.on(gesture, listener);
    return () => {
      stopContacts();
      view.off(gesture, listener);
    };
  }
}

export class TapGestureHandler extends RecognizedHandler {
  numberOfTaps = 1;

  protected get gesture(): string {
    return this.numberOfTaps > 1 ? 'doubleTap' : 'tap';
  }
}

export class LongPressGestureHandler extends RecognizedHandler {
  protected readonly gesture = 'longPress';

  protected override accepts({ state = GestureStateTypes.began }: CoreEvent): boolean {
    return state === GestureStateTypes.began;
  }
}

export class FlingGestureHandler extends RecognizedHandler {
  protected readonly gesture = 'swipe';
  direction = FlingDirection.DIRECTION_RIGHT;

  protected override accepts({ direction = 0 }: CoreEvent): boolean {
    return (direction & this.direction) !== 0;
  }
}

export class PinchGestureHandler extends RecognizedHandler {
  protected readonly gesture = 'pinch';
}

export class RotationGestureHandler extends RecognizedHandler {
  protected readonly gesture = 'rotation';
}

/** It lets other handlers give way to a scroller, which here they do by themselves. Nor does a browser tell of force. */
export class NativeViewGestureHandler extends Handler {
  protected watch(): () => void {
    return () => {};
  }
}
