/** tap, doubleTap and longPress. Taps are the browser's clicks, so that screen readers can make them too. */
import type { View } from '@nativescript/core';
import { GestureStateTypes, GestureTypes } from '@nativescript/core/ui/gestures/gestures-types';
import { track } from '../../../engine/activity.ts';
import { type Contact, contactOfClick, LONG_PRESS_MS } from '../../../engine/gestures/index.ts';
import { all, type Recognizer, toLocal, watchView } from './recognizer.ts';

/** From the first tap's release to the second's touch. */
const DOUBLE_TAP_MS = 300;
const DOUBLE_TAP_SLOP_DIP = 100;
const NATIVE_CONTROLS = 'button, input, textarea, select, a[href]';
/** A control keeps its taps from the views around it. Text with a link in it is one, as on a device. */
export const CONTROLS = `${NATIVE_CONTROLS}, .ns-wheels, .ns-view:has(> .ns-span[role], > :not(.ns-view) > .ns-span[role])`;

function tapDetails(view: View, element: HTMLElement, contact: Contact | undefined): object {
  const { width, height } = view.getActualSize();
  const { x, y } = contact ? toLocal(view, element, contact) : { x: width / 2, y: height / 2 };
  return { getPointerCount: () => 1, getX: () => x, getY: () => y };
}

function completesDoubleTap(first: Contact | undefined, second: Contact | undefined): boolean {
  return (
    !!first &&
    !!second &&
    second.start.time - first.time <= DOUBLE_TAP_MS &&
    Math.hypot(second.x - first.x, second.y - first.y) <= DOUBLE_TAP_SLOP_DIP
  );
}

interface TapListener {
  down?(): void;
  tap(contact: Contact | undefined, isSecond: boolean): void;
}

function watchTaps(view: View, element: HTMLElement, listener: TapListener): () => void {
  let first: Contact | undefined;
  const onClick = (event: MouseEvent): void => {
    const contact = contactOfClick(event);
    const control = (event.target as Element).closest(CONTROLS);
    if (!view.isEnabled || contact?.hasMoved || (control && control !== element && element.contains(control)))
      return;
    const isSecond = completesDoubleTap(first, contact);
    first = isSecond ? undefined : contact;
    listener.tap(contact, isSecond);
  };
  element.addEventListener('click', onClick);
  return all(watchView(view, element, { down: listener.down }), () =>
    element.removeEventListener('click', onClick),
  );
}

/** Enter and Space click a focused view, as they do a button. */
export function clickOnKey(event: KeyboardEvent): void {
  const element = event.currentTarget as HTMLElement;
  if (event.target !== element || event.defaultPrevented || element.matches(NATIVE_CONTROLS)) return;
  if (event.key !== 'Enter' && event.key !== ' ') return;
  event.preventDefault();
  if (!event.repeat) element.click();
}

export const tap: Recognizer = (view, element, emit) => {
  /** A tap that may yet turn out to be half of a double tap. */
  let waiting: { timer: ReturnType<typeof setTimeout>; settle(isSingle: boolean): void } | undefined;

  const wait = (details: object): Promise<void> =>
    new Promise((resolve) => {
      const settle = (isSingle: boolean): void => {
        clearTimeout(waiting?.timer);
        waiting = undefined;
        resolve();
        if (isSingle) emit(details);
      };
      waiting = { settle, timer: setTimeout(() => settle(true), DOUBLE_TAP_MS) };
    });

  element.addEventListener('keydown', clickOnKey);
  element.classList.add('ns-tappable');
  return all(
    watchTaps(view, element, {
      down() {
        // The second tap has begun in time, and may take a while to lift.
        if (!waiting) return;
        const { settle, timer } = waiting;
        clearTimeout(timer);
        waiting.timer = setTimeout(() => settle(true), LONG_PRESS_MS);
      },
      tap(contact, isSecond) {
        const details = tapDetails(view, element, contact);
        waiting?.settle(!isSecond);
        if (!contact || !view.getGestureObservers(GestureTypes.doubleTap)) emit(details);
        else if (!isSecond) void track(wait(details));
      },
    }),
    () => waiting?.settle(false),
    () => element.classList.remove('ns-tappable'),
    () => element.removeEventListener('keydown', clickOnKey),
  );
};

export const doubleTap: Recognizer = (view, element, emit) =>
  watchTaps(view, element, {
    tap(contact, isSecond) {
      if (isSecond) emit(tapDetails(view, element, contact));
    },
  });

/** One event, as on Android, while the finger is still down. */
export const longPress: Recognizer = (view, element, emit) => {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let fingers = 0;
  const lift = (): void => {
    fingers--;
    clearTimeout(timer);
  };
  return watchView(view, element, {
    down(contact) {
      clearTimeout(timer);
      if (++fingers > 1) return;
      timer = setTimeout(() => {
        if (contact.hasMoved) return;
        contact.isSpent = true;
        emit({ state: GestureStateTypes.began });
      }, LONG_PRESS_MS);
    },
    up: lift,
    cancel: lift,
  });
};
