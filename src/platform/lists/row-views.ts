/** Keeps the views of a list's rows as its children, and its unused rows for later. */
import type { View, ViewBase } from '@nativescript/core';
import { StackLayout } from '@nativescript/core/ui/layouts/stack-layout';
import { ProxyViewContainer } from '@nativescript/core/ui/proxy-view-container';
import { Row } from './row.ts';
import type { RowSource } from './row-source.ts';

export class RowViews {
  /** The list's children, and the row that holds each. */
  readonly owners = new Map<ViewBase, Row>();
  private readonly pools = new Map<unknown, Row[]>();

  constructor(
    private readonly list: View,
    private readonly source: RowSource,
  ) {}

  take(kind: unknown): Row {
    return this.pools.get(kind)?.pop() ?? new Row(kind);
  }

  store(row: Row): void {
    const pool = this.pools.get(row.kind);
    if (pool) pool.push(row);
    else this.pools.set(row.kind, [row]);
  }

  /** Forgets the unused rows, and returns them. */
  drain(): Row[] {
    const rows = [...this.pools.values()].flat();
    this.pools.clear();
    return rows;
  }

  show(row: Row, view: View): void {
    if (view === row.view) return;
    // An app that keeps its own views may hand one back for another row.
    const holder = this.owners.get(view);
    if (holder) this.clear(holder);
    this.remove(row.root);
    row.view = row.root = undefined;
    row.root = this.add(row, this.source.wrap?.(view, row) ?? view);
    row.view = view;
  }

  /** Makes a view the list's child before its row is first shown, so that the app can find it. */
  prepare(kind: unknown, view: View): void {
    const row = this.take(kind);
    this.show(row, view);
    this.store(row);
  }

  setUnderlay(row: Row, view: View | undefined): void {
    this.remove(row.underlay);
    row.underlay = view && this.add(row, view, 0);
  }

  clear(row: Row): void {
    this.remove(row.root);
    this.remove(row.underlay);
    row.view = row.root = row.underlay = undefined;
  }

  private add(row: Row, view: View, atIndex?: number): View {
    let root = view;
    if (view instanceof ProxyViewContainer) {
      const layout = new StackLayout();
      view.parent?._removeView(view);
      layout.addChild(view);
      root = layout;
    }
    this.owners.set(root, row);
    row.discardLayout();
    try {
      this.list._addView(root, atIndex);
    } catch (error) {
      this.remove(root);
      throw error;
    }
    return root;
  }

  private remove(root: View | undefined): void {
    if (!root) return;
    if (root.parent === this.list) this.list._removeView(root);
    this.owners.delete(root);
  }
}
