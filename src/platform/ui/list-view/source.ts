/** A ListView's rows: its items, or its sections with their headers. */
import type { ItemEventData, KeyedTemplate, View } from '@nativescript/core';
import { Builder } from '@nativescript/core/ui/builder';
import { Length } from '@nativescript/core/ui/styling/length-shared';
import { bindItem, countOf, itemOf } from '../../lists/items.ts';
import { LoadMore } from '../../lists/load-more.ts';
import type { Row } from '../../lists/row.ts';
import type { RowLayout, RowSource } from '../../lists/row-source.ts';
import { type Place, Sections } from '../../lists/sections.ts';
import { DRAWS_ANDROID } from '../../look/look.ts';
import { pixels } from '../core/view/box.ts';
import { Label } from '../label/index.ts';
import type { ListView } from './index.ts';
import { SEARCH_FIELD_DIP } from './search-field.ts';

const HEADER = 'header';

export class ListViewSource implements RowSource {
  private knownSections?: Sections;
  private readonly loadMore = new LoadMore();

  constructor(private readonly list: ListView) {}

  forgetSections(): void {
    this.knownSections = undefined;
  }

  count(): number {
    return this.list.sectioned ? this.sections.rowCount : countOf(this.list.items);
  }

  itemAt(row: number): unknown {
    const { section, index } = this.placeOf(row);
    return index < 0
      ? itemOf(this.list.items, section)
      : itemOf(this.list._getItemsInSection(section), index);
  }

  kindOf(row: number): KeyedTemplate | typeof HEADER {
    const { list } = this;
    const { section, index } = this.placeOf(row);
    if (index < 0) return HEADER;
    return list.sectioned ? list._getItemTemplateInSection(section, index) : list._getItemTemplate(index);
  }

  layout(): RowLayout {
    return { lead: this.list.showSearch && this.list.searchAutoHide ? pixels(SEARCH_FIELD_DIP) : 0 };
  }

  headerOf(row: number): number | undefined {
    return this.list.sectioned && this.list.stickyHeader ? row - this.placeOf(row).index - 1 : undefined;
  }

  positionOf(row: number): { index: number; count: number } | undefined {
    const { section, index } = this.placeOf(row);
    return index < 0 ? undefined : { index, count: countOf(this.list._getItemsInSection(section)) };
  }

  bind(row: Row, rowIndex: number, show: (view: View) => void): void {
    const { list } = this;
    const isHeader = row.kind === HEADER;
    const view = isHeader ? (row.view ?? this.createHeader()) : this.load(row, rowIndex);
    bindItem(view, row.item);
    const height = Length.toDevicePixels(isHeader ? list.stickyHeaderHeight : list.rowHeight, -1);
    row.fixedSize = height >= 0 ? height : undefined;
    // Android's divider takes room: a dip, or one pixel once the app has coloured it.
    if (DRAWS_ANDROID) row.gap = isHeader ? 0 : list.separatorColor ? 1 : pixels(1);
    row.element.classList.toggle('ns-row-item', !isHeader);
    show(view);
  }

  onTap(row: Row): void {
    if (row.kind !== HEADER) this.list.notify(this.eventFor('itemTap', row.index, row.view));
  }

  onUpdated(): void {
    const { list } = this;
    if (list._rows && this.loadMore.isDue(list._rows, 1))
      list.notify({ eventName: 'loadMoreItems', object: list });
  }

  private get sections(): Sections {
    const { list } = this;
    return (this.knownSections ??= new Sections(countOf(list.items), (section) =>
      countOf(list._getItemsInSection(section)),
    ));
  }

  private placeOf(row: number): Place {
    return this.list.sectioned ? this.sections.placeOf(row) : { section: 0, index: row };
  }

  private load(row: Row, rowIndex: number): View {
    const args = this.eventFor('itemLoading', rowIndex, row.view ?? (row.kind as KeyedTemplate).createView());
    this.list.notify(args);
    return args.view ?? defaultLabel('$value', 16);
  }

  private createHeader(): View {
    const template = this.list.stickyHeaderTemplate;
    return template ? Builder.parse(template, this.list) : defaultLabel('title', 8);
  }

  private eventFor(eventName: string, row: number, view: View | undefined): ItemEventData {
    const { list } = this;
    const { section, index } = this.placeOf(row);
    const args = { eventName, object: list, index, view: view!, android: undefined, ios: undefined };
    return list.sectioned ? { ...args, section } : args;
  }
}

function defaultLabel(sourceProperty: string, paddingY: number): View {
  const label = new Label();
  label.padding = `${paddingY} 16`;
  label.bind({ targetProperty: 'text', sourceProperty });
  return label as unknown as View;
}
