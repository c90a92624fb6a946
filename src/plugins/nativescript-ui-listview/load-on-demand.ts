/** Asks a RadListView's app for more items, when the end comes near or its button is tapped. */
import { ActivityIndicator, Button, type View } from '@nativescript/core';
import { ListViewViewType as Part } from 'nativescript-ui-listview/common';
import { countOf } from '../../platform/lists/items.ts';
import { LoadMore } from '../../platform/lists/load-more.ts';
import { IS_IOS_LOOK } from '../../platform/look/look.ts';
import type { RadListView } from './list-view.ts';

const DEFAULT_BUFFER_ITEMS = IS_IOS_LOOK ? 5 : 10;

export class LoadOnDemand {
  private isLoading = false;
  /** The app has said that there is no more. */
  private isExhausted = false;
  private readonly nearEnd = new LoadMore();

  constructor(private readonly list: RadListView) {}

  get hasRow(): boolean {
    return this.mode === 'Manual' || (this.mode === 'Auto' && this.isLoading);
  }

  /** The app's template stands for the button in the manual mode, and for the spinner in the automatic one. */
  get kind(): string {
    return `${Part.LoadOnDemandView}:${this.mode}:${this.isLoading}`;
  }

  private get mode(): string {
    return this.isExhausted ? 'None' : this.list.loadOnDemandMode;
  }

  createView(): View {
    const isOwn = this.mode === 'Auto' || !this.isLoading;
    const view = (isOwn && this.list.getViewForViewType(Part.LoadOnDemandView)) || this.createDefaultView();
    if (view instanceof Button) view.on('tap', () => this.request());
    return view;
  }

  check(): void {
    const { list } = this;
    if (this.mode !== 'Auto' || this.isLoading || !list._rows) return;
    const buffer = list.loadOnDemandBufferSize >= 0 ? list.loadOnDemandBufferSize : DEFAULT_BUFFER_ITEMS;
    if (this.nearEnd.isDue(list._rows, buffer + 1, countOf(list.items))) this.request();
  }

  request(): void {
    const { list } = this;
    if (this.isLoading) return;
    this.setLoading(true);
    const index = countOf(list.items) - 1;
    const args = { eventName: 'loadMoreDataRequested', object: list, index, returnValue: true };
    list.notify(args);
    if (args.returnValue === false) this.setLoading(false);
  }

  finish(isExhausted: boolean): void {
    this.isExhausted ||= isExhausted;
    this.setLoading(false);
  }

  restart(): void {
    this.isExhausted = false;
    this.nearEnd.rearm();
    this.setLoading(false);
  }

  private setLoading(isLoading: boolean): void {
    this.isLoading = isLoading;
    this.list._update('edit');
  }

  private createDefaultView(): View {
    const view = this.isLoading
      ? Object.assign(new ActivityIndicator(), { busy: true, width: 28, height: 28 })
      : Object.assign(new Button(), { text: 'Load more', height: 44 });
    view.horizontalAlignment = 'center';
    view.margin = this.isLoading ? 16 : 8;
    return view;
  }
}
