/** ListView: recycled rows on the browser's own scrolling. */
import type { ChangedData, Color, ItemsSource, KeyedTemplate } from '@nativescript/core';
import * as common from '@nativescript/core/ui/list-view/list-view-common';
import { clampIndex, countOf, itemOf, spliceOf } from '../../lists/items.ts';
import { listOf } from '../../lists/list-of.ts';
import { pixels } from '../core/view/box.ts';
import { colorCss } from '../styling/css-values.ts';
import { createSearchField, SEARCH_FIELD_DIP } from './search-field.ts';
import { ListViewSource } from './source.ts';
import './list-view.css';

export * from '@nativescript/core/ui/list-view/list-view-common';

export class ListView extends listOf(common.ListViewBase) {
  declare nativeViewProtected: HTMLElement;
  private rowSource?: ListViewSource;
  private searchField?: HTMLElement;

  override _createRowSource(): ListViewSource {
    return (this.rowSource = new ListViewSource(this));
  }

  override initNativeView(): void {
    super.initNativeView();
    this.nativeViewProtected.classList.add('ns-list-view');
    this.updateEffectiveRowHeight();
  }

  override disposeNativeView(): void {
    super.disposeNativeView();
    this.rowSource = this.searchField = undefined;
  }

  override refresh(): void {
    this.rowSource?.forgetSections();
    this._rows?.refresh();
  }

  override _onItemsChanged(change: ChangedData<unknown>): void {
    const rows = this._rows;
    if (!rows || this.sectioned) return this.refresh();
    rows.splice(spliceOf(change, countOf(this.items) - rows.scroller.window.itemCount));
  }

  /** Core's own reads sections from a plain array only. */
  override _getItemsInSection(section: number): unknown[] | ItemsSource {
    if (!this.sectioned) return this.items;
    return (itemOf(this.items, section) as { items?: unknown[] } | undefined)?.items ?? [];
  }

  override scrollToIndex(index: number): void {
    this.scrollToRow(index, false);
  }

  override scrollToIndexAnimated(index: number): void {
    this.scrollToRow(index, true);
  }

  override isItemAtIndexVisible(index: number): boolean {
    return this._rows?.visible().includes(index) ?? false;
  }

  private scrollToRow(index: number, isAnimated: boolean): void {
    this._rows?.reveal(clampIndex('scrollToIndex', index, this._rows.count), 0, isAnimated);
  }

  private rebuild(): void {
    this.rowSource?.forgetSections();
    this._rows?.rebuild();
  }

  private placeSearchField(): void {
    this.searchField ??= createSearchField((text) =>
      this.notify({ eventName: ListView.searchChangeEvent, object: this, text }),
    );
    const host = this.searchAutoHide ? this._rows!.scroller.port.sheet : this.nativeViewProtected;
    if (this.showSearch) host.prepend(this.searchField);
    else this.searchField.remove();
    this._rowFrame!.headroom = this.showSearch && !this.searchAutoHide ? pixels(SEARCH_FIELD_DIP) : 0;
    this.requestLayout();
  }

  [common.itemTemplatesProperty.setNative](templates: KeyedTemplate[] | undefined): void {
    const all = [this._defaultTemplate, ...(templates ?? [])];
    const known = this._itemTemplatesInternal;
    if (all.length === known.length && all.every((template, at) => template === known[at])) return;
    this._itemTemplatesInternal = all;
    this.rebuild();
  }

  [common.itemTemplateProperty.setNative](): void {
    this.rebuild();
  }

  [common.stickyHeaderTemplateProperty.setNative](): void {
    this.rebuild();
  }

  [common.sectionedProperty.setNative](): void {
    this.refresh();
  }

  [common.stickyHeaderProperty.setNative](): void {
    this.refresh();
  }

  [common.stickyHeaderHeightProperty.setNative](): void {
    this.refresh();
  }

  [common.showSearchProperty.setNative](): void {
    this.placeSearchField();
  }

  [common.searchAutoHideProperty.setNative](): void {
    this.placeSearchField();
  }

  [common.separatorColorProperty.setNative](color: Color | undefined): void {
    this.nativeViewProtected.style.setProperty('--ns-row-separator', color ? colorCss(color) : '');
  }
}
