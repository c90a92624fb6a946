/** Which of a RadListView's items are selected. The items are remembered, not their rows or their indexes. */
import { setAttribute } from '../../engine/dom.ts';
import { countOf, itemOf } from '../../platform/lists/items.ts';
import type { Row } from '../../platform/lists/row.ts';
import type { RadListView } from './list-view.ts';
import { isItem } from './source.ts';

export class Selection {
  private selected = new Set<unknown>();

  constructor(private readonly list: RadListView) {}

  has(item: unknown): boolean {
    return this.selected.has(item);
  }

  /** In the order in which they were selected. */
  items(): unknown[] {
    this.prune();
    return [...this.selected];
  }

  /** Forgets the items that have left the list. */
  prune(): void {
    if (this.selected.size === 0) return;
    const present = new Set<unknown>();
    this.eachIndex((_, item) => this.has(item) && present.add(item));
    this.selected = new Set([...this.selected].filter((item) => present.has(item)));
  }

  /** The user's change, which the app may refuse. */
  toggle(row: Row): void {
    const { list } = this;
    const { item } = row;
    const isWanted = !this.has(item);
    const asked = list._notifyRow(isWanted ? 'itemSelecting' : 'itemDeselecting', row, { returnValue: true });
    if (asked.returnValue && list._rows?.isCurrent(row) && row.item === item)
      this.set(list._indexOf(row), isWanted);
  }

  set(index: number, isSelected: boolean): void {
    const { list } = this;
    const item = itemOf(list.items, index);
    if (!(index >= 0 && index < countOf(list.items)) || this.has(item) === isSelected) return;
    if (isSelected && !list.multipleSelection) this.setAll(false);
    if (isSelected) this.selected.add(item);
    else this.selected.delete(item);
    const rows = list._rows?.all().filter((row) => row.item === item) ?? [];
    for (const row of rows) this.paint(row);
    const eventName = isSelected ? 'itemSelected' : 'itemDeselected';
    const groupIndex = rows[0] ? list._contents!.lineAt(rows[0].index).group : -1;
    list.notify({ eventName, object: list, index, groupIndex, view: rows[0]?.view });
  }

  setAll(isSelected: boolean): void {
    if (isSelected || this.selected.size > 0) this.eachIndex((index) => this.set(index, isSelected));
    if (!isSelected) this.prune();
  }

  paint(row: Row): void {
    const isSelected = isItem(row) && this.has(row.item);
    row.element.classList.toggle('ns-row-selected', isSelected);
    // ARIA has no selected state for a list's items.
    setAttribute(row.element, 'aria-current', isSelected || undefined);
  }

  private eachIndex(visit: (index: number, item: unknown) => unknown): void {
    const { items } = this.list;
    for (let index = 0; index < countOf(items); index++) visit(index, itemOf(items, index));
  }
}
