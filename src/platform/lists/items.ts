/** Reads the collections that lists accept: arrays, ObservableArrays and item sources. */
import type { ChangedData, ItemsSource } from '@nativescript/core';

export type Items = readonly unknown[] | ItemsSource | null | undefined;

export interface Splice {
  start: number;
  removed: number;
  added: number;
}

export function countOf(items: Items): number {
  return Math.max(Math.floor(items?.length ?? 0), 0) || 0;
}

export function itemOf(items: Items, index: number): unknown {
  if (index < 0 || index >= countOf(items)) return undefined;
  return (items as ItemsSource).getItem ? (items as ItemsSource).getItem(index) : (items as unknown[])[index];
}

/** What a collection's change event says, unless that cannot account for the change in its length. */
export function spliceOf(change: ChangedData<unknown>, growth: number): Splice | undefined {
  const splice = { start: change.index, removed: change.removed?.length ?? 0, added: change.addedCount };
  return splice.start >= 0 && splice.added - splice.removed === growth ? splice : undefined;
}

/** An index from the app, brought within the list. */
export function clampIndex(method: string, index: number, count: number): number {
  if (index == null || Number.isNaN(Number(index)))
    throw new TypeError(`${method} needs the index of an item, but was given ${String(index)}.`);
  return Math.max(Math.min(Math.floor(index), count - 1), 0);
}
