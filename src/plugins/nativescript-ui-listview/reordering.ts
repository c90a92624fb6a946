/** What reordering means for a RadListView: its handles, its events and its items. */
import { eachDescendant } from '@nativescript/core/ui/core/view-base';
import { ReorderHandle } from 'nativescript-ui-listview/common';
import { moveItem } from '../../platform/lists/items.ts';
import type { ReorderRules } from '../../platform/lists/reorder.ts';
import { elementOf } from '../../platform/ui/core/view/element.ts';
import type { Contents } from './contents.ts';
import type { RadListView } from './list-view.ts';
import { isItem } from './source.ts';

export function reorderRules(list: RadListView, contents: Contents): ReorderRules {
  /** How far the item has come. Its first index is worked out from this, in case others came or went meanwhile. */
  let distance = 0;
  return {
    // A sorted list would put the item straight back.
    isEnabled: () => !!list.itemReorder && !list.sortingFunction,
    startsByHolding: () => list.reorderMode !== 'Drag',
    isHandle(row, target) {
      if (list.reorderMode !== 'Drag' || !row.root) return false;
      const handles: (Element | undefined)[] = [];
      eachDescendant(row.root, (view) => {
        if (view instanceof ReorderHandle) handles.push(elementOf(view));
        return true;
      });
      return handles.length === 0 || handles.some((handle) => handle?.contains(target));
    },
    start(row) {
      if (!isItem(row) || !list._notifyRow('itemReorderStarting', row, { returnValue: true }).returnValue)
        return false;
      distance = 0;
      list.notifySwipeToExecuteFinished();
      if (list._rows?.isCurrent(row)) list._notifyRow('itemReorderStarted', row);
      return true;
    },
    move(fromRow, toRow) {
      const [from, to] = [contents.lineAt(fromRow), contents.lineAt(toRow)];
      if (to.index < 0 || to.group !== from.group) return false;
      moveItem(list, from.index, to.index);
      distance += to.index - from.index;
      contents.invalidate('edit');
      return true;
    },
    end(row) {
      const { index: targetIndex, group: targetGroupIndex } = contents.lineAt(row.index);
      const data = { targetIndex, targetGroupIndex };
      list._notifyRow('itemReordered', row, { index: targetIndex - distance, data });
    },
  };
}
