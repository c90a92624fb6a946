/** A browser moves a range input's thumb as soon as a finger lands, which may only be the start of a scroll. */
import { TOUCH_SLOP_DIP } from '../../../engine/gestures/contact.ts';

/** Passes on the user's values, a finger's only once it has slid along the track or lifted. `restore` draws the old one. */
export function onUserValue(
  input: HTMLInputElement,
  take: (value: number) => void,
  restore: () => void,
): void {
  let touch: { x: number; y: number; value?: number } | undefined;
  const confirm = (): void => {
    const value = touch?.value;
    touch = undefined;
    if (value !== undefined) take(value);
  };
  input.addEventListener('pointerdown', ({ pointerType, clientX: x, clientY: y }) => {
    touch = pointerType === 'mouse' ? undefined : { x, y };
  });
  input.addEventListener('pointermove', ({ clientX, clientY }) => {
    if (touch && Math.abs(clientX - touch.x) > Math.max(TOUCH_SLOP_DIP, Math.abs(clientY - touch.y)))
      confirm();
  });
  input.addEventListener('pointerup', confirm);
  input.addEventListener('pointercancel', () => (touch = undefined));
  input.addEventListener('input', () => {
    if (!touch) return take(input.valueAsNumber);
    touch.value = input.valueAsNumber;
    restore();
  });
}
