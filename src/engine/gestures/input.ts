/** Turns the browser's pointer events into contacts, and holds back its own scrolling, clicks and menus for them. */
import { Contact, type ContactListener, guarded } from './contact.ts';
import { axisOf, scrollRoom } from './direction.ts';

/** Hears of every contact before the watchers do. */
export interface Referee {
  down(contact: Contact): void;
  /** The browser will scroll with this contact unless it is kept now. */
  lastCall(contact: Contact): void;
}

/** Marks an element for which anything has ever waited for touches. */
export const TOUCHABLE_CLASS = 'ns-touchable';

const REMEMBERED_CONTACTS = 4;

const contacts = new Map<number, Contact>();
const watchers = new WeakMap<Element, Set<ContactListener>>();
let referee: Referee | undefined;
/** Latest first. On a busy page a click can arrive after the next contact has come and gone. */
let ended: Contact[] = [];
let isListening = false;

function onDown(event: PointerEvent): void {
  end(event.pointerId, 'cancel');
  if (event.button !== 0) return;
  const contact = new Contact(event);
  contacts.set(event.pointerId, contact);
  // Touch events go to the element first touched even once it is removed, and then no longer reach the window.
  if (contact.pointerType !== 'mouse')
    contact.path[0]?.addEventListener('touchmove', onTouchMove, { passive: false });
  referee?.down(contact);
  for (const element of contact.path) {
    for (const listener of watchers.get(element) ?? []) {
      contact.listeners.add(listener);
      if (guarded(() => listener.down?.(contact)) === false) contact.listeners.delete(listener);
    }
  }
}

function onMove(event: PointerEvent): void {
  const contact = contacts.get(event.pointerId);
  if (!contact) return;
  // The button was let go where the page could not see it.
  if (event.pointerType === 'mouse' && !(event.buttons & 1)) return end(event.pointerId, 'cancel');
  const steps = [...(event.getCoalescedEvents?.() ?? []), event];
  if (!steps.map((step) => contact.record(step)).includes(true)) return;
  for (const listener of contact.listeners) guarded(() => listener.move?.(contact));
}

function onUp(event: PointerEvent): void {
  contacts.get(event.pointerId)?.record(event);
  end(event.pointerId, 'up');
}

function end(pointerId: number, how: 'up' | 'cancel'): void {
  const contact = contacts.get(pointerId);
  if (!contact) return;
  contacts.delete(pointerId);
  ended = [contact, ...ended].slice(0, REMEMBERED_CONTACTS);
  if (how === 'cancel') contact.isSpent = true;
  const [target] = contact.path;
  if (![...contacts.values()].some(({ path }) => path[0] === target))
    target?.removeEventListener('touchmove', onTouchMove);
  for (const listener of contact.listeners) contact.dismiss(listener, how);
}

function cancelAll(): void {
  for (const pointerId of contacts.keys()) end(pointerId, 'cancel');
}

/** `touch-action` is fixed once a finger is down; refusing each move is the only way to decide later. */
function onTouchMove(event: Event): void {
  if (!event.cancelable) return;
  for (const contact of contacts.values()) {
    if (contact.hasMoved) referee?.lastCall(contact);
    if (contact.isKept || isStray(contact)) event.preventDefault();
  }
}

/** Chromium takes a sideways drag with nothing to scroll for its history gesture, and may then stop pointer events. */
function isStray({ dx, dy, path }: Contact): boolean {
  // A slider's thumb follows only moves that are not refused.
  if (path[0]?.matches('[type=range]')) return false;
  const isZoomed = (visualViewport?.scale ?? 1) > 1;
  return axisOf(dx, dy) === 'x' && !isZoomed && path.every((each) => scrollRoom(each, dx, dy).ahead < 1);
}

/** A browser aims a finger's click at whatever is there once it has lifted, which its own handler may have changed. */
function isGhost(event: MouseEvent, { path, start, pointerType }: Contact): boolean {
  return (
    pointerType !== 'mouse' &&
    !path.includes(event.target as Element) &&
    !path.includes(document.elementFromPoint(start.x, start.y)!)
  );
}

/** For a finger this comes just before the click, and moves the focus. */
function onMouseDown(event: MouseEvent): void {
  if (contacts.size === 0 && event.button === 0 && ended[0] && isGhost(event, ended[0]))
    event.preventDefault();
}

function onClick(event: MouseEvent): void {
  const contact = contactOfClick(event);
  if (!contact || !(contact.isSpent || isGhost(event, contact))) return;
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** A held finger would open a menu and a dragged picture would leave the page; either cancels the contact. */
function onBrowserGesture(event: Event): void {
  if (event.target instanceof Element && event.target.closest('input, textarea')) return;
  if ([...contacts.values()].some(({ listeners }) => listeners.size > 0)) event.preventDefault();
}

function listen(): void {
  if (isListening) return;
  isListening = true;
  addEventListener('pointerdown', onDown, true);
  addEventListener('pointermove', onMove, true);
  addEventListener('pointerup', onUp, true);
  addEventListener('pointercancel', (event) => end(event.pointerId, 'cancel'), true);
  addEventListener('touchmove', onTouchMove, { passive: false });
  addEventListener('mousedown', onMouseDown, true);
  addEventListener('click', onClick, true);
  addEventListener('contextmenu', onBrowserGesture, true);
  addEventListener('dragstart', onBrowserGesture, true);
  addEventListener('blur', cancelAll);
  document.addEventListener('visibilitychange', cancelAll);
}

export function setReferee(newReferee: Referee): void {
  referee = newReferee;
  listen();
}

/** Undefined for a click from a keyboard, a screen reader or a script. */
export function contactOfClick(event: MouseEvent): Contact | undefined {
  if (event.detail === 0) return undefined;
  return ended.find(({ id }) => id === (event as PointerEvent).pointerId) ?? ended[0];
}

/**
 * Follows every contact that goes down in the element, until it lifts, or a scroller or a widget's drag takes it.
 * Returns a function that stops the watching, and cancels what is under way.
 */
export function watchContacts(element: Element, listener: ContactListener): () => void {
  listen();
  element.classList.add(TOUCHABLE_CLASS);
  const listeners = watchers.get(element) ?? new Set();
  watchers.set(element, listeners.add(listener));
  return () => {
    listeners.delete(listener);
    for (const contact of [...contacts.values(), ...ended]) contact.dismiss(listener, 'cancel');
  };
}
