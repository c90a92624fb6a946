/** Follows a view's `items`, which may be an ObservableArray. */
import { ObservableArray } from '@nativescript/core';
import {
  addWeakEventListener,
  removeWeakEventListener,
} from '@nativescript/core/ui/core/weak-event-listener';

/** Call it when the property changes. The array does not keep the view alive. */
export function refreshWithItems(view: { refresh(): void }, items: unknown, old: unknown): void {
  if (old instanceof ObservableArray) removeWeakEventListener(old, 'change', view.refresh, view);
  if (items instanceof ObservableArray) addWeakEventListener(items, 'change', view.refresh, view);
  view.refresh();
}

export function arrayOf<Item>(items: unknown): Item[] {
  const source = items as { length?: number; getItem?(index: number): Item } | undefined;
  return Array.from(
    { length: source?.length ?? 0 },
    (_, index) => source!.getItem?.(index) ?? (items as Item[])[index],
  );
}
