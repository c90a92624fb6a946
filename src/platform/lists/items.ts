/** Reads the collections that lists accept: arrays, ObservableArrays and item sources. */
import type { ChangedData, ItemsSource, View } from '@nativescript/core';
import { Observable } from '@nativescript/core/data/observable';

export type Items = readonly unknown[] | ItemsSource | null | undefined;

const MAX_ITEMS_ON_SCREEN = 200;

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

/** A plain object raises no events, so its bindings are read again only if it is set anew. */
export function bindItem(view: View, item: unknown): void {
  if (view.bindingContext === item && !(item instanceof Observable)) view.bindingContext = null;
  view.bindingContext = item ?? null;
}

interface Suspendable {
  items: Items;
  suspendUpdates(): void;
  resumeUpdates(refresh: boolean): void;
}

/** Moves one item of a list that the user is putting in order. The list does not hear of it. */
export function moveItem(list: Suspendable, from: number, to: number): void {
  const array = list.items as unknown[];
  if (typeof array.splice !== 'function')
    throw new TypeError('These items cannot be reordered. Give the list an array or an ObservableArray.');
  const item = itemOf(array, from);
  list.suspendUpdates();
  try {
    array.splice(from, 1);
    array.splice(to, 0, item);
  } finally {
    list.resumeUpdates(false);
  }
}

/** What a collection's change event says, unless that cannot account for the change in its length. */
export function spliceOf(change: ChangedData<unknown>, growth: number): Splice | undefined {
  const splice = { start: change.index, removed: change.removed?.length ?? 0, added: change.addedCount };
  return splice.start >= 0 && splice.added - splice.removed === growth ? splice : undefined;
}

/** The items that a change added, up to as many as could be on screen. */
export function addedBy(change: ChangedData<unknown>, items: Items): unknown[] {
  const length = Math.min(change.addedCount, MAX_ITEMS_ON_SCREEN);
  return Array.from({ length }, (_, at) => itemOf(items, change.index + at));
}

/** An index from the app, brought within the list. */
export function clampIndex(method: string, index: number, count: number): number {
  if (index == null || Number.isNaN(Number(index)))
    throw new TypeError(`${method} needs the index of an item, but was given ${String(index)}.`);
  return Math.max(Math.min(Math.floor(index), count - 1), 0);
}
