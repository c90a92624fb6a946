/** Holding one of a RadListView's rows, with a finger or with Shift and Enter or Space. */
import { LONG_PRESS_MS, watchContacts } from '../../engine/gestures/index.ts';
import type { Row } from '../../platform/lists/row.ts';
import type { RowFeature } from '../../platform/lists/row-source.ts';
import type { Rows } from '../../platform/lists/rows.ts';
import type { RadListView } from './list-view.ts';
import { isItem } from './source.ts';

export function createHolding(list: RadListView, rows: Rows): RowFeature {
  const { element } = rows.scroller.port;
  let held: { row: Row; timer: ReturnType<typeof setTimeout> } | undefined;

  const holdable = (target: EventTarget | null): Row | undefined => {
    const isWanted = list.selectionBehavior === 'LongPress' || list.hasListeners('itemHold');
    const row = isWanted && list.isEnabled ? rows.around(target) : undefined;
    return row && isItem(row) ? row : undefined;
  };
  const hold = (row: Row): void => {
    const { item } = row;
    const isSame = (): boolean => rows.isCurrent(row) && row.item === item;
    if (isSame()) list._notifyRow('itemHold', row);
    if (isSame() && list.selectionBehavior === 'LongPress') list._selection.toggle(row);
  };
  const letGo = (): void => {
    clearTimeout(held?.timer);
    held = undefined;
  };

  element.addEventListener(
    'keydown',
    (event) => {
      const row = event.shiftKey && ['Enter', ' '].includes(event.key) ? holdable(event.target) : undefined;
      if (row?.element !== event.target) return;
      event.preventDefault();
      hold(row);
    },
    true,
  );
  const dispose = watchContacts(element, {
    down(contact) {
      letGo();
      const row = holdable(contact.path[0]);
      if (!row) return false;
      const onTime = (): void => {
        if (contact.hasMoved) return;
        contact.isSpent = true;
        hold(row);
      };
      held = { row, timer: setTimeout(onTime, LONG_PRESS_MS) };
      return true;
    },
    up: letGo,
    cancel: letGo,
  });
  return { onVacate: (row) => row === held?.row && letGo(), dispose };
}
