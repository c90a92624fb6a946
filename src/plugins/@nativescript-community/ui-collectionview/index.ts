/** The web implementation of @nativescript-community/ui-collectionview. */
import * as common from '@nativescript-community/ui-collectionview/index-common';
import type { ChangedData, View } from '@nativescript/core';
import { addedBy, clampIndex, countOf, itemOf, moveItem, spliceOf } from '../../../platform/lists/items.ts';
import { listOf } from '../../../platform/lists/list-of.ts';
import { Reorder, type ReorderRules } from '../../../platform/lists/reorder.ts';
import { RowMotion } from '../../../platform/lists/row-motion.ts';
import { SCALE } from '../../../platform/platform/screen/index.ts';
import { pixels } from '../../../platform/ui/core/view/box.ts';
import { CollectionSource } from './source.ts';

export * from '@nativescript-community/ui-collectionview/index-common';

/** The values that the plugin has on devices, which are not those of its typings. */
export const SnapPosition = { START: -1, END: 1 } as const;

const FADE = { enter: { opacity: 0 }, exit: { opacity: 0 } };

export class CollectionView extends listOf(common.CollectionViewBase) {
  static readonly layoutCompletedEvent = 'layoutCompleted';
  declare nativeViewProtected: HTMLElement;
  private motion?: RowMotion;
  private reorder?: Reorder;

  constructor() {
    super();
    for (const name of ['itemTemplate', 'itemTemplates', 'itemOverlap'])
      this.on(`${name}Change`, () => this._rows?.rebuild());
    for (const name of ['orientation', 'reverseLayout', 'colWidth', 'rowHeight'])
      this.on(`${name}Change`, () => this.requestLayout());
    for (const name of ['isScrollEnabled', 'isBounceEnabled', 'scrollBarIndicatorVisible'])
      this.on(`${name}Change`, () => this.styleScroller());
    this.on('itemTemplateSelectorChange', () => this._rows?.refresh());
    // The typings make this a field, which a getter may not override.
    Object.defineProperty(this, 'scrollOffset', {
      get: () => (this._rows?.scroller.window.offset ?? 0) / SCALE,
    });
  }

  override _createRowSource(): CollectionSource {
    return new CollectionSource(this);
  }

  override initNativeView(): void {
    super.initNativeView();
    this.motion = new RowMotion(this._rows!);
    this.reorder = new Reorder(this._rows!, this._rowInput!, this.motion, this.reorderRules());
    this._rows!.features.push(this.motion, this.reorder);
    this.styleScroller();
    this._isDataDirty = true;
  }

  override onLoaded(): void {
    super.onLoaded();
    if (this._isDataDirty) this.refresh();
  }

  refresh(): void {
    this._rows?.refresh();
    this._isDataDirty = !this.isLoaded;
    if (this.isLoaded) this.notify({ eventName: 'dataPopulated', object: this });
  }

  refreshVisibleItems(): void {
    this._rows?.refresh();
  }

  override onSourceCollectionChanged(change: ChangedData<unknown>): void {
    const rows = this._rows;
    if (!rows) return;
    const growth = countOf(this.items) - rows.scroller.window.itemCount;
    if (growth !== 0) this.motion!.expect(FADE, addedBy(change, this.items));
    rows.splice(spliceOf(change, growth));
  }

  override onItemViewLoaderChanged(): void {
    this._rows?.rebuild();
  }

  override onTemplateAdded(): void {
    this._rows?.rebuild();
  }

  override onTemplateRemoved(): void {
    this._rows?.rebuild();
  }

  isItemAtIndexVisible(index: number): boolean {
    return this._rows?.visible().includes(index) ?? false;
  }

  findFirstVisibleItemIndex(): number {
    return this._rows?.visible()[0] ?? -1;
  }

  findLastVisibleItemIndex(): number {
    return this._rows?.visible().at(-1) ?? -1;
  }

  getViewForItemAtIndex(index: number): View {
    return this._rows?.at(index)?.view as View;
  }

  async eachChildAsync(callback: (view: View) => unknown): Promise<void> {
    for (const { view } of this._rows?.all() ?? []) if (view) await callback(view);
  }

  scrollToIndex(index: number, animated = true, snap: number = SnapPosition.START): void {
    const alignment = snap === SnapPosition.END ? 1 : 0;
    this._rows?.reveal(clampIndex('scrollToIndex', index, this._rows.count), alignment, animated);
  }

  get verticalOffsetX(): number {
    return this.orientation === 'horizontal' ? this.scrollOffset : 0;
  }

  get verticalOffsetY(): number {
    return this.orientation === 'horizontal' ? 0 : this.scrollOffset;
  }

  scrollToOffset(offset: number, animated = false): void {
    if (!Number.isFinite(Number(offset)))
      throw new TypeError(`scrollToOffset needs an offset in dips, but was given ${String(offset)}.`);
    if (offset <= 0) this.scrollToIndex(0, animated);
    else this._rows?.travel.by(pixels(offset - this.scrollOffset), animated);
  }

  startDragging(index: number): void {
    const row = this._rows?.at(index);
    if (row) this.reorder!.carry(row);
  }

  private reorderRules(): ReorderRules {
    let distance = 0;
    return {
      isEnabled: () => this.reorderEnabled || this.reorderLongPressEnabled,
      startsByHolding: () => this.reorderLongPressEnabled,
      start: (row) => {
        distance = 0;
        return this.shouldMoveItemAtIndex(row.index);
      },
      move: (from, to) => {
        if (!this._canReorderToPosition(from, to, itemOf(this.items, to))) return false;
        moveItem(this, from, to);
        distance += to - from;
        return true;
      },
      end: ({ index, item }) => this._callItemReorderedEvent(index - distance, index, item),
    };
  }

  private styleScroller(): void {
    const element = this._rows?.scroller.port.element;
    if (!element) return;
    element.classList.toggle('ns-scroll-locked', !this.isScrollEnabled);
    element.style.overscrollBehavior = this.isBounceEnabled ? '' : 'none';
    element.style.scrollbarWidth = this.scrollBarIndicatorVisible ? '' : 'none';
  }
}
