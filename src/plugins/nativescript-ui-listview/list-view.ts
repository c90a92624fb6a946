/** RadListView: the plugin's shared class, on the rows that every list has. */
import type { ChangedData, View, ViewBase } from '@nativescript/core';
import * as common from 'nativescript-ui-listview/common';
import { addedBy, clampIndex, countOf } from '../../platform/lists/items.ts';
import { listOf } from '../../platform/lists/list-of.ts';
import { Pull } from '../../platform/lists/pull.ts';
import { Reorder } from '../../platform/lists/reorder.ts';
import type { Row } from '../../platform/lists/row.ts';
import { RowMotion } from '../../platform/lists/row-motion.ts';
import { SCALE } from '../../platform/platform/screen/index.ts';
import { pixels } from '../../platform/ui/core/view/box.ts';
import { colorCss } from '../../platform/ui/styling/css-values.ts';
import { declares } from '../_shared/era.ts';
import { Contents } from './contents.ts';
import { createHolding } from './hold.ts';
import { ListViewLinearLayout } from './layouts.ts';
import { LoadOnDemand } from './load-on-demand.ts';
import { ALIGNMENTS, effectsOf } from './modes.ts';
import { reorderRules } from './reordering.ts';
import { Selection } from './selection.ts';
import { createGroupHeading, isItem, RadSource } from './source.ts';
import { listenForSwipeKeys } from './swipe-keys.ts';
import { Swiping } from './swiping.ts';
import './list-view.css';

const IS_FIRST_VERSION = declares('nativescript-telerik-ui', 2) || declares('nativescript-telerik-ui-pro', 2);

export class RadListView extends listOf(common.RadListView) {
  declare nativeViewProtected: HTMLElement;
  readonly _selection = new Selection(this);
  readonly _loadOnDemand = new LoadOnDemand(this);
  /** These exist while the list has an element. */
  _contents?: Contents;
  private motion?: RowMotion;
  private swiping?: Swiping;
  private pull?: Pull;
  private isPopulated = false;

  constructor() {
    super();
    const follow = (properties: string[], react: () => void): void => {
      for (const property of properties) this.on(`${property}Change`, react);
    };
    follow(['itemTemplate', 'itemTemplates', 'groupTemplate', 'loadOnDemandItemTemplate'], () =>
      this._rows?.rebuild(),
    );
    follow(['headerItemTemplate', 'footerItemTemplate'], () => this.updateHeaderFooter());
    follow(['groupingFunction', 'filteringFunction', 'sortingFunction'], () => this.refresh());
    follow(['itemTemplateSelector', 'enableCollapsibleGroups'], () => this._update('edit'));
    follow(['itemSwipeTemplate'], () => this.swiping?.forgetTemplate());
    follow(['swipeActions', 'itemSwipe'], () => this.swiping?.cancel());
    follow(['loadOnDemandMode'], () => this._loadOnDemand.restart());
    follow(['multipleSelection'], () => this.multipleSelection || this.deselectAll());
    follow(['selectionBehavior'], () => this.selectionBehavior === 'None' && this.deselectAll());
  }

  override _createRowSource(): RadSource {
    return new RadSource(this, (this._contents = new Contents(this)));
  }

  override initNativeView(): void {
    super.initNativeView();
    const [rows, input] = [this._rows!, this._rowInput!];
    this.listViewLayout ??= new ListViewLinearLayout();
    this.motion = new RowMotion(rows);
    this.swiping = new Swiping(this, rows);
    const reorder = new Reorder(rows, input, this.motion, reorderRules(this, this._contents!));
    rows.features.push(this.motion, this.swiping, reorder, createHolding(this, rows));
    listenForSwipeKeys(this.swiping, rows, input);
    this.onPullToRefreshChanged();
    this.onItemSelectedBackgroundColorChanged();
  }

  override disposeNativeView(): void {
    this.pull?.dispose();
    super.disposeNativeView();
    this.itemViewDisposer?.();
    this._contents = this.motion = this.swiping = this.pull = undefined;
    this.isPopulated = false;
  }

  /** The shared class does not listen to its items while it is unloaded. */
  override onLoaded(): void {
    super.onLoaded();
    if (this.isPopulated) this._update('edit');
    else this.refresh();
    // Makes the header and footer, for an app that looks into them once its page has loaded.
    this._contents?.count();
  }

  override onUnloaded(): void {
    this.swiping?.cancel();
    super.onUnloaded();
  }

  override refresh(): void {
    this._update('reset');
    if (!this.isLoaded || !this.items) return;
    this.isPopulated = true;
    this._selection.prune();
    this.notify({ eventName: 'dataPopulated', object: this });
  }

  override updateHeaderFooter(): void {
    this._contents?.ends.clear();
    this._update('reset');
  }

  /** Vue's wrapper calls this on every platform but Android. */
  clearCellsAndUpdateHeaderFooter(): void {
    this.updateHeaderFooter();
  }

  /** Older apps look for the actions of the row being swiped in the list itself. */
  override getViewById<T extends ViewBase>(id: string): T {
    const swiped = this.swiping?.current;
    return (
      swiped?.actions.getViewById<T>(id) ?? swiped?.row.root?.getViewById<T>(id) ?? super.getViewById<T>(id)
    );
  }

  override getViewForItem(item: unknown): View {
    return this._rows?.all().find((row) => isItem(row) && row.item === item)?.view as View;
  }

  override selectItemAt(index: number): void {
    this._selection.set(index, true);
  }

  override deselectItemAt(index: number): void {
    this._selection.set(index, false);
  }

  override selectAll(): void {
    super.selectAll();
    this._selection.setAll(true);
  }

  override deselectAll(): void {
    this._selection.setAll(false);
  }

  override isItemSelected(item: unknown): boolean {
    return this._selection.has(item);
  }

  override getSelectedItems(): unknown[] {
    return this._selection.items();
  }

  override scrollToIndex(index: number, animate = false, snapMode?: string): void {
    const item = clampIndex('scrollToIndex', index, countOf(this.items));
    const row = this._rows?.count ? this._contents!.rowOf(item) : -1;
    if (row >= 0) this._rows!.reveal(row, ALIGNMENTS[snapMode!] ?? ALIGNMENTS[this.scrollPosition], animate);
  }

  override scrollWithAmount(amount: number, animate = false): void {
    if (!Number.isFinite(Number(amount)))
      throw new TypeError(`scrollWithAmount needs a distance in dips, but was given ${String(amount)}.`);
    this._rows?.travel.by(pixels(amount), animate);
  }

  override getScrollOffset(): number {
    return (this._rows?.scroller.window.offset ?? 0) / SCALE;
  }

  getFirstVisiblePosition(): number {
    const shown = this._rows?.count ? this._rows.visible() : [];
    return shown.map((row) => this._contents!.lineAt(row).index).find((index) => index >= 0) ?? -1;
  }

  override notifyPullToRefreshFinished(enableLoadOnDemand = false): void {
    this.pull?.setRefreshing(false);
    if (enableLoadOnDemand) this._loadOnDemand.restart();
  }

  override notifyLoadOnDemandFinished(disableLoadOnDemand = false): void {
    this._loadOnDemand.finish(disableLoadOnDemand);
  }

  notifyAppendItemsOnDemandFinished(_itemsCount: number, disableLoadOnDemand = false): void {
    this._loadOnDemand.finish(disableLoadOnDemand);
  }

  override notifySwipeToExecuteFinished(): void {
    this.swiping?.close();
  }

  _update(change: 'edit' | 'reset'): void {
    this._contents?.invalidate(change);
    this._rows?.refresh();
  }

  /** The index of a row's item among the app's items. */
  _indexOf(row: Row): number {
    return this._contents!.lineAt(row.index).index;
  }

  _notifyRow<Details extends object>(eventName: string, row: Row, details?: Details): Details {
    const { index, group: groupIndex } = this._contents!.lineAt(row.index);
    const args = { eventName, object: this, index, groupIndex, view: row.view, ...details };
    // Version 1 has another name for the index, and gives a swipe's row as the event's object.
    if (IS_FIRST_VERSION)
      Object.assign(
        args,
        { itemIndex: index },
        eventName.startsWith('itemSwipeProgress') && {
          object: 'swipeView' in args ? args.swipeView : row.view,
        },
      );
    this.notify(args);
    return args as Details;
  }

  protected override onSourceCollectionChanged(change: ChangedData<unknown>): void {
    const effects = effectsOf(this.listViewLayout);
    if (effects) this.motion?.expect(effects, addedBy(change, this.items));
    if (change.removed?.some((item) => this._selection.has(item))) this._selection.prune();
    this._rows?.splice(this._contents!.absorb(change));
  }

  protected override onListViewLayoutChanged(old: unknown, layout: unknown): void {
    const rearrange = (): void => {
      this.swiping?.cancel();
      this._rows?.refresh();
      this.requestLayout();
    };
    if (old instanceof ListViewLinearLayout) old._onChange = undefined;
    if (layout instanceof ListViewLinearLayout) layout._onChange = rearrange;
    rearrange();
  }

  protected override onPullToRefreshChanged(): void {
    const notify = (): void => {
      this.swiping?.cancel();
      this.notify({ eventName: 'pullToRefreshInitiated', object: this });
    };
    if (this.pullToRefresh && this._rows) this.pull ??= new Pull(this.nativeViewProtected, this, notify);
    else this.pull = void this.pull?.dispose();
    this.onPullToRefreshStyleChanged();
  }

  protected override onPullToRefreshStyleChanged(): void {
    const style = this.pullToRefreshStyle;
    this.pull?.setColors(style?.indicatorColor, style?.indicatorBackgroundColor);
  }

  protected override onItemSelectedBackgroundColorChanged(): void {
    const color = colorCss(this.itemSelectedBackgroundColor);
    this.nativeViewProtected?.classList.toggle('ns-list-own-selection', color !== '');
    this.nativeViewProtected?.style.setProperty('--ns-row-selected', color);
  }

  protected override _getDefaultGroupContent(): View {
    return createGroupHeading();
  }

  protected override onItemViewLoaderChanged(): void {
    this.swiping?.forgetTemplate();
    this._rows?.rebuild();
    this.updateHeaderFooter();
  }
}
