/** Makes and fills a RadListView's rows, and raises the events that its Vue and Angular wrappers render by. */
import { Label, StackLayout, type View } from '@nativescript/core';
import { ListViewViewType as Part, NG_VIEW } from 'nativescript-ui-listview/common';
import { setAttribute } from '../../engine/dom.ts';
import type { Fate } from '../../engine/virtual/item-window.ts';
import type { ScrollPhase } from '../../engine/virtual/scroll-port.ts';
import { bindItem } from '../../platform/lists/items.ts';
import type { Row } from '../../platform/lists/row.ts';
import type { RowLayout, RowSource } from '../../platform/lists/row-source.ts';
import { pixels } from '../../platform/ui/core/view/box.ts';
import { elementOf } from '../../platform/ui/core/view/element.ts';
import type { Contents } from './contents.ts';
import { ListViewGridLayout, ListViewStaggeredLayout } from './layouts.ts';
import type { RadListView } from './list-view.ts';
import type { Line } from './outline.ts';

/** An item's kind is its template's key after this, which keeps it apart from the other kinds. */
const ITEM = 'item:';
const SCROLL_EVENTS = {
  start: 'scrollStarted',
  move: 'scrolled',
  release: 'scrollDragEnded',
  end: 'scrollEnded',
};

export function isItem(row: Row): boolean {
  return String(row.kind).startsWith(ITEM);
}

function isRendered(row: Row): boolean {
  return isItem(row) || row.kind === Part.GroupView;
}

export function createGroupHeading(): View {
  const label = new Label();
  label.padding = '16 16 8';
  label.style.fontWeight = '600';
  label.bind({ targetProperty: 'text', sourceProperty: 'category' });
  return label;
}

export class RadSource implements RowSource {
  constructor(
    private readonly list: RadListView,
    private readonly contents: Contents,
  ) {}

  count(): number {
    return this.contents.count();
  }

  itemAt(row: number): unknown {
    return this.contents.itemAt(row);
  }

  follow(shown: Map<number, unknown>): ((index: number) => Fate) | undefined {
    return this.contents.follow(shown);
  }

  kindOf(row: number): string {
    const { list, contents } = this;
    const part = contents.partAt(row);
    if (part === Part.LoadOnDemandView) return list._loadOnDemand.kind;
    if (part !== Part.ItemView) return part;
    const select = list.itemTemplateSelector;
    if (typeof select !== 'function') return ITEM;
    return ITEM + (select(contents.itemAt(row), contents.lineAt(row).index, list.items) ?? '');
  }

  layout(): RowLayout {
    const layout = this.list.listViewLayout;
    return {
      isHorizontal: layout?.scrollDirection === 'Horizontal',
      isStaggered: layout instanceof ListViewStaggeredLayout,
      laneCount: layout instanceof ListViewGridLayout ? layout.spanCount || 2 : 1,
    };
  }

  spanOf(row: number): number {
    return this.contents.partAt(row) === Part.ItemView ? 1 : Infinity;
  }

  positionOf(row: number): Line['position'] {
    return this.contents.lineAt(row).position;
  }

  bind(row: Row, rowIndex: number, show: (view: View) => void): void {
    const { list, contents } = this;
    const part = contents.partAt(rowIndex);
    if (part === Part.LoadOnDemandView) return show(row.view ?? list._loadOnDemand.createView());
    if (!isRendered(row)) return show(contents.ends.get(part)!);

    const key = isItem(row) ? String(row.kind).slice(ITEM.length) : undefined;
    const view = row.view ?? list.getViewForViewType(part, key);
    bindItem(view, row.item);
    row.fixedSize = isItem(row) ? this.itemSize() : undefined;
    list._selection.paint(row);
    const { index, group: groupIndex } = contents.lineAt(rowIndex);
    const args = { object: list, index, groupIndex, view };
    // Vue replaces a new view in the first of these; Angular attaches a row only in the second.
    for (const eventName of ['itemLoadingInternal', 'itemReappearingInternal', 'itemLoading']) {
      const event = { ...args, eventName };
      if (eventName === 'itemLoading') show(args.view);
      list.notify(event);
      if (!event.view || event.view === args.view) continue;
      args.view = event.view;
      bindItem(args.view, row.item);
    }
    show(args.view);
    if (part === Part.GroupView) this.describeGroup(row, groupIndex);
  }

  /** Angular takes a row's view out of a layout when it is done with it. */
  wrap(view: View, row: Row): View | undefined {
    const { nativeScriptViewAdded } = this.list;
    if (!nativeScriptViewAdded || !isRendered(row)) return undefined;
    const layout = new StackLayout();
    layout.addChild(view);
    nativeScriptViewAdded(layout, view);
    layout.set(NG_VIEW, view.get(NG_VIEW));
    return layout;
  }

  onTap(row: Row): void {
    const { list, contents } = this;
    const part = contents.partAt(row.index);
    if (part === Part.LoadOnDemandView) return list._loadOnDemand.request();
    if (part === Part.GroupView && list.enableCollapsibleGroups) {
      const { category } = contents.outline.groups[contents.lineAt(row.index).group];
      if (!contents.collapsed.delete(category)) contents.collapsed.add(category);
      list._update('edit');
    }
    if (part !== Part.ItemView) return;
    const { item } = row;
    if (list.selectionBehavior === 'Press') list._selection.toggle(row);
    if (list._rows?.isCurrent(row) && row.item === item) list._notifyRow('itemTap', row);
  }

  onRecycle(row: Row): void {
    this.tellWrapper('itemRecyclingInternal', row);
  }

  onDispose(row: Row): void {
    this.tellWrapper('itemDisposingInternal', row);
  }

  onUpdated(): void {
    this.list._loadOnDemand.check();
  }

  onScroll(phase: ScrollPhase): void {
    const { list } = this;
    list.notify({ eventName: SCROLL_EVENTS[phase], object: list, scrollOffset: list.getScrollOffset() });
  }

  private tellWrapper(eventName: string, row: Row): void {
    const { list } = this;
    if (row.view && isRendered(row)) list.notify({ eventName, object: list, index: -1, view: row.view });
  }

  private itemSize(): number | undefined {
    const layout = this.list.listViewLayout;
    if (!layout || layout instanceof ListViewStaggeredLayout) return undefined;
    const size = layout.scrollDirection === 'Horizontal' ? layout.itemWidth : layout.itemHeight;
    return size > 0 ? pixels(size) : undefined;
  }

  private describeGroup(row: Row, group: number): void {
    const { contents, list } = this;
    const element = elementOf(row.root!);
    if (!element || !list.enableCollapsibleGroups) return;
    element.role = 'button';
    setAttribute(element, 'aria-expanded', !contents.collapsed.has(contents.outline.groups[group].category));
  }
}
