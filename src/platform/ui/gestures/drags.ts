/** pan and swipe. */
import { GestureStateTypes, SwipeDirection } from '@nativescript/core/ui/gestures/gestures-types';
import { type Contact, DragPriority } from '../../../engine/gestures/index.ts';
import type { Point } from '../../../engine/gestures/velocity.ts';
import { SCALE } from '../../platform/screen/index.ts';
import { all, enterForDrags, type Recognizer, watchView } from './recognizer.ts';

const SWIPE_DISTANCE_DEVICE_PX = 100;
const SWIPE_SPEED_DEVICE_PX_PER_S = 100;

/** Follows the centre of the view's fingers, without a jump when one joins or leaves, until the last lifts. */
export const pan: Recognizer = (view, element, emit) => {
  const fingers = new Map<Contact, Point>();
  let deltaX = 0;
  let deltaY = 0;
  let isPanning = false;
  /** Beyond core's fields: when the finger did it, which on a busy page is earlier than now. */
  let timeStamp = 0;

  const begin = (): void => {
    if (isPanning || fingers.size === 0) return;
    isPanning = true;
    emit({ state: GestureStateTypes.began, deltaX: 0, deltaY: 0, timeStamp });
  };
  // As on Android, a pan that is interrupted reports `ended`: few apps look for `cancelled`.
  const lift = (contact: Contact): void => {
    fingers.delete(contact);
    if (!isPanning || fingers.size > 0) return;
    isPanning = false;
    emit({ state: GestureStateTypes.ended, deltaX, deltaY, timeStamp: contact.time });
  };

  return all(
    enterForDrags(view, element, DragPriority.pan, begin),
    watchView(view, element, {
      down(contact) {
        if (fingers.size === 0) deltaX = deltaY = 0;
        fingers.set(contact, contact.start);
        timeStamp = contact.time;
      },
      move(contact) {
        const before = fingers.get(contact)!;
        deltaX += (contact.x - before.x) / fingers.size;
        deltaY += (contact.y - before.y) / fingers.size;
        fingers.set(contact, { x: contact.x, y: contact.y });
        timeStamp = contact.time;
        if (isPanning) emit({ state: GestureStateTypes.changed, deltaX, deltaY, timeStamp });
      },
      up: lift,
      cancel: lift,
    }),
  );
};

function swipeDirection({ dx, dy, velocity }: Contact): SwipeDirection | undefined {
  const isSideways = Math.abs(dx) > Math.abs(dy);
  const [distance, speed] = isSideways ? [dx, velocity.x] : [dy, velocity.y];
  if (Math.abs(distance) * SCALE <= SWIPE_DISTANCE_DEVICE_PX) return undefined;
  if (speed * Math.sign(distance) * SCALE * 1000 <= SWIPE_SPEED_DEVICE_PX_PER_S) return undefined;
  if (isSideways) return distance > 0 ? SwipeDirection.right : SwipeDirection.left;
  return distance > 0 ? SwipeDirection.down : SwipeDirection.up;
}

export const swipe: Recognizer = (view, element, emit) => {
  let fingers = 0;
  let isOneFinger = false;
  return all(
    enterForDrags(view, element),
    watchView(view, element, {
      down: () => void (isOneFinger = ++fingers === 1),
      cancel: () => void fingers--,
      up(contact) {
        fingers--;
        const direction = swipeDirection(contact);
        if (direction && isOneFinger) emit({ direction });
      },
    }),
  );
};
