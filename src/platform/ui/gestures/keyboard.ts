/** Gives the keyboard the events that a phone's screen reader has: focus, blur, increment and decrement. */
import type { View } from '@nativescript/core';
import { notifyAccessibilityFocusState } from '@nativescript/core/accessibility/accessibility-common';
import { isTyping } from '../../../engine/focus-scope.ts';
import { viewOf } from '../core/view/element.ts';

const ADJUSTABLE = '[role=spinbutton], [role=slider]';
const NATIVE_CONTROLS = 'input, textarea, select';
const UNTOUCHABLE = '.ns-untouchable';

let focused: View | undefined;

function onFocusIn({ target }: FocusEvent): void {
  // A tap focuses a button in a browser but not on a phone.
  if (!(target instanceof Element) || !target.matches(':focus-visible')) return;
  focused = viewOf(target);
  if (focused) notifyAccessibilityFocusState(focused, true, false);
}

function onFocusOut(): void {
  const view = focused;
  focused = undefined;
  if (view) notifyAccessibilityFocusState(view, false, true);
}

function adjust(event: KeyboardEvent): void {
  const { target, key, altKey, ctrlKey, metaKey } = event;
  if (event.defaultPrevented || altKey || ctrlKey || metaKey || !(target instanceof Element)) return;
  if (!target.matches(ADJUSTABLE) || target.matches(NATIVE_CONTROLS) || target.closest(UNTOUCHABLE)) return;
  const view = viewOf(target);
  if (!view?.isEnabled) return;
  const forwards = view.style.direction === 'rtl' ? -1 : 1;
  const direction = { ArrowUp: 1, ArrowDown: -1, ArrowRight: forwards, ArrowLeft: -forwards }[key];
  const eventName = direction === 1 ? 'accessibilityIncrement' : 'accessibilityDecrement';
  if (!direction || !view.hasListeners(eventName)) return;
  event.preventDefault();
  view.notify({ eventName, object: view });
}

/** On a device, only another field takes the focus from a field. Sliders and selectable text need the press. */
function keepFieldFocused(event: MouseEvent): void {
  if (
    isTyping() &&
    !(event.target as Element).closest(`${NATIVE_CONTROLS}, .ns-field, .ns-html-view, [contenteditable]`)
  )
    event.preventDefault();
}

/** A style keeps pointers off a view whose `isUserInteractionEnabled` is false, but keys could still work it. */
function refuseUntouchable(event: Event): void {
  if (!(event.target instanceof Element) || !event.target.closest(UNTOUCHABLE)) return;
  if (
    event instanceof KeyboardEvent &&
    !(event.target.matches(NATIVE_CONTROLS) && /^(Arrow|Page|Home|End|Enter)/.test(event.key))
  )
    return;
  event.preventDefault();
  event.stopImmediatePropagation();
}

export function listenToKeyboard(): void {
  addEventListener('focusin', onFocusIn);
  addEventListener('focusout', onFocusOut);
  addEventListener('keydown', adjust);
  addEventListener('mousedown', keepFieldFocused);
  for (const type of ['click', 'beforeinput', 'keydown']) addEventListener(type, refuseUntouchable, true);
}
