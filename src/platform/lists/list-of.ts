/** Makes a list of a shared base class, core's or a plugin's: adds the view methods that all lists have alike. */
import type { View as CoreView } from '@nativescript/core';
import { createElement } from '../../engine/dom.ts';
import type { View } from '../ui/core/view/index.ts';
import { RowFrame } from './row-frame.ts';
import { RowInput } from './row-input.ts';
import type { RowSource } from './row-source.ts';
import { Rows } from './rows.ts';
import '../ui/scroll-view/scroll-view.css';
import './list.css';

export interface List {
  /** These exist while the list has an element. */
  _rows?: Rows;
  _rowFrame?: RowFrame;
  _rowInput?: RowInput;
  _createRowSource(): RowSource;
}

// eslint-disable-next-line typescript/no-explicit-any -- TypeScript knows a mixin by this signature
type Mixin = abstract new (...args: any[]) => List;

const ORIGIN = { x: 0, y: 0 };

export function listOf<Base extends abstract new () => object>(base: Base): Base & Mixin {
  abstract class WebList extends (base as unknown as typeof View & Mixin) {
    _isScroller = true;
    _reachesEdges = true;

    override createNativeView(): HTMLElement {
      const rows = (this._rows = new Rows(this as unknown as CoreView, this._createRowSource()));
      this._rowFrame = new RowFrame(rows);
      this._rowInput = new RowInput(rows);
      rows.features.push(this._rowFrame, this._rowInput);
      const element = createElement('div', 'ns-view ns-list');
      element.append(rows.scroller.port.element);
      return element;
    }

    override disposeNativeView(): void {
      this._rows?.dispose();
      this._rows = this._rowFrame = this._rowInput = undefined;
      super.disposeNativeView();
    }

    override onLoaded(): void {
      super.onLoaded();
      this._rows?.scroller.restoreOffset();
    }

    override eachChildView(callback: (child: View) => boolean): void {
      for (const child of Array.from(this._rows?.views.owners.keys() ?? [])) {
        if (callback(child as View) === false) return;
      }
    }

    override _contentElement(child: CoreView): HTMLElement | undefined {
      return this._rows?.views.owners.get(child)?.element;
    }

    override _contentOrigin(): typeof ORIGIN {
      return ORIGIN;
    }

    /** A change in a row lays out that row, and not the page around the list. */
    _onChildLayoutRequest(child: CoreView): void {
      const row = this._rows?.views.owners.get(child);
      if (row && row.index >= 0 && !this._rows!.scroller.isUpdating) this._rows!.scroller.invalidate();
    }

    override onMeasure(widthSpec: number, heightSpec: number): void {
      this._rowFrame!.measure(widthSpec, heightSpec);
    }

    override onLayout(left: number, top: number, right: number, bottom: number): void {
      this._rowFrame!.fit(right - left, bottom - top);
    }
  }
  return WebList as never;
}
