/** Makes a button's slow press a click, as it is on a phone. Browsers take it for a call for a menu. */
import { type Contact, watchContacts } from '../../../engine/gestures/index.ts';

/** Below the shortest delay after which a browser withholds the click. */
const SLOW_PRESS_MS = 250;

export function clickOnSlowPress(button: HTMLElement): () => void {
  return watchContacts(button, {
    down: ({ pointerType }) => pointerType !== 'mouse',
    up(contact: Contact) {
      if (contact.isSpent || contact.hasMoved || contact.time - contact.start.time < SLOW_PRESS_MS) return;
      contact.isSpent = true;
      button.click();
    },
  });
}
