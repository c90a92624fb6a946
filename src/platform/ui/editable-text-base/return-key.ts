/** Tells the user's Return from the one that confirms an input method's text. */

/** The key code of a key that an input method took. Safari sends it after it has ended the composition. */
const COMPOSING_KEY_CODE = 229;

export function isReturnKey(event: KeyboardEvent): boolean {
  return event.key === 'Enter' && !event.isComposing && event.keyCode !== COMPOSING_KEY_CODE;
}
