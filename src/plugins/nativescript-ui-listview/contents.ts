/** What a RadListView's rows are: a header, the outline of its items, a row that loads more, and a footer. */
import type { ChangedData, View } from '@nativescript/core';
import { ListViewViewType as Part } from 'nativescript-ui-listview/common';
import type { Fate } from '../../engine/virtual/item-window.ts';
import { countOf, itemOf, type Splice, spliceOf } from '../../platform/lists/items.ts';
import type { RadListView } from './list-view.ts';
import { type Line, Outline } from './outline.ts';

const NO_LINE: Line = { index: -1, group: -1 };

export class Contents {
  readonly ends = new Map<Part, View>();
  readonly collapsed = new Set<unknown>();
  outline = new Outline(0, () => undefined);
  /** The rows before the outline, and after it. */
  private head: Part[] = [];
  private tail: Part[] = [];
  /** `edit` is a change within the same items, in which rows can be followed to their new places. */
  private pending?: 'edit' | 'reset' = 'reset';
  private wasEdited = false;

  constructor(private readonly list: RadListView) {}

  invalidate(change: 'edit' | 'reset'): void {
    if (this.pending !== 'reset') this.pending = change;
  }

  /** Takes in a change of the items. Returns it in rows, if it is as simple as that. */
  absorb(change: ChangedData<unknown>): Splice | undefined {
    const { outline, list } = this;
    const count = countOf(list.items);
    const splice = !this.pending && outline.isPlain && spliceOf(change, count - outline.itemCount);
    if (!splice) return void this.invalidate('edit');
    this.outline = new Outline(count, () => undefined);
    return { ...splice, start: splice.start + this.head.length };
  }

  /** Brings the rows up to date, and counts them. */
  count(): number {
    const { list } = this;
    // A plain array can shrink with no word to the list.
    if (!this.pending && countOf(list.items) < this.outline.itemCount && !list.updatesSuspended())
      list._update('edit');
    if (this.pending) this.arrange();
    return this.head.length + this.outline.length + this.tail.length;
  }

  partAt(row: number): Part {
    const place = row - this.head.length;
    if (place < 0) return this.head[row];
    if (place >= this.outline.length) return this.tail[place - this.outline.length];
    return this.outline.lineAt(place).index < 0 ? Part.GroupView : Part.ItemView;
  }

  lineAt(row: number): Line {
    const place = row - this.head.length;
    return place < 0 || place >= this.outline.length ? NO_LINE : this.outline.lineAt(place);
  }

  itemAt(row: number): unknown {
    const { index, group } = this.lineAt(row);
    return index >= 0 ? itemOf(this.list.items, index) : (this.outline.groups[group] ?? this.partAt(row));
  }

  /** The row of an item, or -1 if it is filtered out or in a collapsed group. */
  rowOf(index: number): number {
    const place = this.outline.placeOf(index);
    return place < 0 ? place : place + this.head.length;
  }

  /** Finds the rows by their items, since an edit can send those anywhere in a sorted or grouped list. */
  follow(shown: Map<number, unknown>): ((index: number) => Fate) | undefined {
    if (!this.wasEdited || this.outline.isPlain) return undefined;
    const places = new Map([...shown.values()].map((item): [unknown, number[]] => [item, []]));
    for (let row = 0, count = this.count(); row < count; row++) places.get(this.itemAt(row))?.push(row);
    const placeOf = (row: number): number | undefined =>
      (places.get(shown.get(row)) ?? []).toSorted((a, b) => Math.abs(a - row) - Math.abs(b - row))[0];
    return (row) => {
      let survivor = row;
      while (shown.has(survivor) && placeOf(survivor) === undefined) survivor++;
      return { index: placeOf(survivor) ?? row, isGone: survivor !== row };
    };
  }

  private arrange(): void {
    const { list, ends } = this;
    const rows = list._rows!;
    this.wasEdited = this.pending === 'edit';
    this.pending = undefined;
    // Vue and Angular tell whether they have a header only by making one.
    for (const part of this.wasEdited ? [] : [Part.HeaderView, Part.FooterView]) {
      if (ends.has(part)) continue;
      rows.attempt(() => {
        const view = list.getViewForViewType(part);
        if (!view) return;
        rows.views.prepare(part, view);
        ends.set(part, view);
      });
    }
    const count = countOf(list.items);
    const itemAt = (index: number): unknown => itemOf(list.items, index);
    const grouping = {
      known: this.wasEdited ? this.outline.groups : [],
      isCollapsed: (category: unknown) => list.enableCollapsibleGroups && this.collapsed.has(category),
    };
    this.outline =
      rows.attempt(() => new Outline(count, itemAt, list, grouping)) ?? new Outline(count, itemAt);
    this.head = ends.has(Part.HeaderView) ? [Part.HeaderView] : [];
    this.tail = list._loadOnDemand.hasRow ? [Part.LoadOnDemandView] : [];
    if (ends.has(Part.FooterView)) this.tail.push(Part.FooterView);
  }
}
