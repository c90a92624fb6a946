/** What a list tells the shared machinery about its rows. A row is an item, or a header or the like. */
import type { View } from '@nativescript/core';
import type { Fate } from '../../engine/virtual/item-window.ts';
import type { ScrollPhase } from '../../engine/virtual/scroll-port.ts';
import type { Row } from './row.ts';

export interface RowLayout {
  isHorizontal?: boolean;
  isReversed?: boolean;
  isStaggered?: boolean;
  laneCount?: number;
  /** Room before the first row, in device pixels, that scrolls with the rows. */
  lead?: number;
}

export interface RowSource {
  count(): number;
  /** The data that the row shows. It is how a row is recognised after a change. */
  itemAt(index: number): unknown;
  /** Rows of the same kind share views. */
  kindOf(index: number): unknown;
  /** Shows `row.item` in `row.view`, making that first if the row is new. `show` gives the row its view. */
  bind(row: Row, index: number, show: (view: View) => void): void;
  /** A layout to put around the row's view, with the view in it. */
  wrap?(view: View, row: Row): View | undefined;
  /** Where the rows went in a refresh, if the source can tell. `shown` has their items by their old index. */
  follow?(shown: Map<number, unknown>): ((index: number) => Fate) | undefined;
  /** Takes the room inside the list's padding, in device pixels. */
  layout?(width: number, height: number): RowLayout;
  /** How many lanes the row takes. */
  spanOf?(index: number): number;
  /** The row that sticks to the top while this one is there. */
  headerOf?(index: number): number | undefined;
  /** The row's place among the items, unless it is not one. */
  positionOf?(index: number): { index: number; count: number } | undefined;
  onTap(row: Row): void;
  onRecycle?(row: Row): void;
  onDispose?(row: Row): void;
  onUpdated?(): void;
  onScroll?(phase: ScrollPhase): void;
}

/** Something that adds to a list's behaviour, such as swiping. */
export interface RowFeature {
  holds?(row: Row): boolean;
  /** The row's item is gone. The row still looks as it did, and is vacated next. */
  onRemove?(row: Row): void;
  /** The row is about to show another item, or none. */
  onVacate?(row: Row): void;
  onUpdated?(): void;
  onScroll?(phase: ScrollPhase): void;
  dispose?(): void;
}
