/**
 * Swiping from the keyboard. An arrow across the list moves the focused row as far as it goes. If it docks, the focus
 * goes to its actions; if a release would execute it, it waits for Enter.
 */
import type { RowInput } from '../../platform/lists/row-input.ts';
import type { Rows } from '../../platform/lists/rows.ts';
import { docks } from './swipe-limits.ts';
import type { Swiping } from './swiping.ts';

const SIGNS: Record<string, number> = { ArrowRight: 1, ArrowLeft: -1, ArrowDown: 1, ArrowUp: -1 };

export function listenForSwipeKeys(swiping: Swiping, rows: Rows, input: RowInput): void {
  const { element } = rows.scroller.port;
  let isWaiting = false;

  const open = (target: EventTarget | null, sign: number): boolean => {
    const row = rows.around(target);
    if (row?.element !== target || !swiping.begin(row, sign)) return false;
    swiping.moveTo(sign * Infinity);
    const swiped = swiping.current;
    isWaiting = !!swiped && !docks(swiped.offset, swiped.limits.threshold);
    if (isWaiting) return true;
    swiping.release();
    swiping.current?.exposeActions()[0]?.focus({ preventScroll: true });
    return true;
  };

  const handle = ({ key, shiftKey, target }: KeyboardEvent): boolean => {
    // In a grid the plain arrows move the focus.
    const isAcross = /Left|Right/.test(key) !== rows.isHorizontal && (shiftKey || !input.stepFor(key));
    const sign = (isAcross && SIGNS[key]) || 0;
    const swiped = swiping.current;
    if (sign !== 0 && !swiped?.row.element.contains(target as Node)) return open(target, sign);
    if (!swiped) return false;
    if (key === 'Escape' || sign * swiped.offset < 0) swiping.cancel();
    else if (isWaiting && swiping.isUnderWay && (key === 'Enter' || key === ' ')) swiping.release();
    else return sign !== 0;
    return true;
  };

  element.addEventListener(
    'keydown',
    (event) => {
      const isTyping = (event.target as Element).matches('input, textarea');
      if (isTyping || event.altKey || event.ctrlKey || event.metaKey || !handle(event)) return;
      event.preventDefault();
      event.stopPropagation();
    },
    true,
  );
  element.addEventListener('pointerdown', () => (isWaiting = false), true);
  element.addEventListener('focusout', ({ target, relatedTarget }) => {
    const row = swiping.current?.row.element;
    const hasLeft = relatedTarget && row?.contains(target as Node) && !row.contains(relatedTarget as Node);
    if (hasLeft && (isWaiting || !swiping.isUnderWay)) swiping.cancel();
  });
}
