/** pinch and rotation, which follow the first two fingers on a view. */
import { GestureStateTypes } from '@nativescript/core/ui/gestures/gestures-types';
import type { Contact } from '../../../engine/gestures/index.ts';
import type { Point } from '../../../engine/gestures/velocity.ts';
import { type Recognizer, toLocal, watchView } from './recognizer.ts';

type Pair = [Contact, Contact];

/** `measure` is called as the second finger lands, and returns a function that gives each event's details. */
function twoFingers(measure: (pair: Pair, focus: () => Point) => () => object): Recognizer {
  return (view, element, emit) => {
    const fingers = new Set<Contact>();
    let gesture: { pair: Pair; details: () => object } | undefined;

    const lift = (state: GestureStateTypes) => (contact: Contact) => {
      fingers.delete(contact);
      if (!gesture?.pair.includes(contact)) return;
      const { details } = gesture;
      gesture = undefined;
      emit({ ...details(), state });
    };

    return watchView(view, element, {
      down(contact) {
        fingers.add(contact);
        if (fingers.size < 2) return;
        for (const finger of fingers) finger.isKept = finger.isSpent = true;
        if (gesture) return;
        const [a, b] = fingers;
        const focus = (): Point => toLocal(view, element, { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
        gesture = { pair: [a, b], details: measure([a, b], focus) };
        emit({ ...gesture.details(), state: GestureStateTypes.began });
      },
      move(contact) {
        if (gesture?.pair.includes(contact)) emit({ ...gesture.details(), state: GestureStateTypes.changed });
      },
      up: lift(GestureStateTypes.ended),
      cancel: lift(GestureStateTypes.cancelled),
    });
  };
}

export const pinch = /* @__PURE__ */ twoFingers(([a, b], focus) => {
  // Never zero, which fingers on the same spot would give.
  const span = (): number => Math.max(Math.hypot(b.x - a.x, b.y - a.y), 1);
  const firstSpan = span();
  return () => {
    const { x, y } = focus();
    return { scale: span() / firstSpan, getFocusX: () => x, getFocusY: () => y };
  };
});

/** Degrees clockwise, between -180 and 180. */
export const rotation = /* @__PURE__ */ twoFingers(([a, b]) => {
  const angle = (): number => (Math.atan2(b.y - a.y, b.x - a.x) * 180) / Math.PI;
  const firstAngle = angle();
  return () => ({ rotation: ((angle() - firstAngle + 540) % 360) - 180 });
});
