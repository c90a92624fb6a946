/** RadListView's swipe to execute. One row at a time is swiped or docked, while others may still be closing. */
import type { View } from '@nativescript/core';
import { ListViewViewType as Part } from 'nativescript-ui-listview/common';
import { DragPriority, registerDrag } from '../../engine/gestures/index.ts';
import type { ScrollPhase } from '../../engine/virtual/scroll-port.ts';
import type { Row } from '../../platform/lists/row.ts';
import type { RowFeature } from '../../platform/lists/row-source.ts';
import type { Rows } from '../../platform/lists/rows.ts';
import { pixels } from '../../platform/ui/core/view/box.ts';
import { elementOf } from '../../platform/ui/core/view/element.ts';
import type { RadListView } from './list-view.ts';
import { isItem } from './source.ts';
import { docks, limitOn } from './swipe-limits.ts';
import { SwipedRow } from './swiped-row.ts';

export class Swiping implements RowFeature {
  current?: SwipedRow;
  /** Whether the current row has had its Started event and not yet its Ended. */
  isUnderWay = false;
  private readonly shown = new Map<Row, SwipedRow>();
  /** Only a row that is moved aside has actions, so a few views serve the whole list. */
  private spares: View[] = [];
  private readonly stops: (() => void)[];

  constructor(
    private readonly list: RadListView,
    private readonly rows: Rows,
  ) {
    const { element } = rows.scroller.port;
    let origin = 0;
    this.stops = (['x', 'y'] as const).map((axis) =>
      registerDrag(element, {
        axis,
        priority: DragPriority.row,
        canStart: ({ target, dx, dy }) =>
          (axis === 'y') === rows.isHorizontal && this.begin(rows.around(target), axis === 'x' ? dx : dy),
        onStart: () => (origin = this.current?.offset ?? 0),
        onMove: ({ dx, dy }) => this.moveTo(origin + pixels(axis === 'x' ? dx : dy)),
        onEnd: ({ velocityX, velocityY }) => this.release(axis === 'x' ? velocityX : velocityY),
        onCancel: () => this.cancel(),
      }),
    );
    element.addEventListener('click', (event) => this.onClick(event), true);
  }

  /** Starts a swipe towards the side of `sign`, unless the app refuses. */
  begin(row: Row | undefined, sign: number): boolean {
    const { list, rows } = this;
    if (!row?.root || !isItem(row) || !(list.swipeActions || list.itemSwipe) || !list.isEnabled) return false;
    if (this.spares.length === 0) this.spares = [list.getViewForViewType(Part.ItemSwipeView)].filter(Boolean);
    const { item } = row;
    const isSame = (): boolean => rows.isCurrent(row) && row.item === item && !!row.frame;
    if (this.spares.length === 0 || !isSame()) return false;
    if (list._notifyRow('itemSwiping', row, { returnValue: true }).returnValue === false || !isSame())
      return false;

    if (this.current?.row !== row) this.cancel();
    const swiped = (this.current = this.shown.get(row) ?? this.uncover(row));
    swiped.catch();
    const [width, height] = [list.getMeasuredWidth(), list.getMeasuredHeight()];
    swiped.limits = { left: width, right: width, top: height, bottom: height, threshold: 0 };
    this.isUnderWay = true;
    this.notify('itemSwipeProgressStarted');
    // What the app has just changed is laid out now; a frame later, that would undo its first stretch.
    if (this.current === swiped) row.layOut(row.frame!, rows.isHorizontal);
    // A row that cannot go this way leaves the drag to a drawer or a pager around the list.
    if (this.current === swiped && swiped.offset === 0 && this.limit(swiped, sign) === 0) this.release();
    return this.isUnderWay;
  }

  moveTo(wanted: number): void {
    const swiped = this.current;
    if (!swiped || !this.isUnderWay) return;
    const limit = this.limit(swiped, wanted);
    const offset = Math.abs(wanted) < Math.abs(limit) ? wanted : limit;
    if (offset === swiped.offset) return;
    swiped.moveTo(offset);
    this.notify('itemSwipeProgressChanged', offset);
  }

  release(velocity = 0): void {
    const swiped = this.current;
    if (!swiped || !this.isUnderWay) return;
    const { offset } = swiped;
    const rest = docks(offset, swiped.limits.threshold, velocity) ? this.limit(swiped, offset) : 0;
    // An action that stretches must fill the gap that the row is about to leave.
    if (rest !== 0 && rest !== offset) this.notify('itemSwipeProgressChanged', rest);
    if (!this.isUnderWay) return;
    this.isUnderWay = false;
    this.notify('itemSwipeProgressEnded', offset);
    // If the app has just removed the item, its row leaves from where it is.
    if (!this.rows.isCurrent(swiped.row) || this.current !== swiped) return;
    if (rest === 0) return this.close();
    swiped.glideTo(rest);
    swiped.exposeActions();
  }

  /** A swipe that is broken off ends at zero, so that it executes nothing. */
  cancel(): void {
    if (this.isUnderWay) {
      this.notify('itemSwipeProgressChanged', 0);
      this.isUnderWay = false;
      this.notify('itemSwipeProgressEnded', 0);
    }
    this.close();
  }

  close(): void {
    const swiped = this.current;
    this.current = undefined;
    this.isUnderWay = false;
    if (!swiped) return;
    const { row } = swiped;
    const underlay = elementOf(row.underlay!)!;
    if (underlay.contains(document.activeElement)) row.element.focus({ preventScroll: true });
    // A second tap, while the row closes, must not run the action again.
    underlay.inert = true;
    swiped.glideTo(0, () => this.current !== swiped && this.onVacate(row));
  }

  forgetTemplate(): void {
    for (const row of this.shown.keys()) this.onVacate(row);
    this.spares = [];
  }

  holds(row: Row): boolean {
    return this.isUnderWay && row === this.current?.row;
  }

  onVacate(row: Row): void {
    const swiped = this.shown.get(row);
    if (!swiped) return;
    if (swiped === this.current) {
      this.current = undefined;
      this.isUnderWay = false;
    }
    this.shown.delete(row);
    swiped.reset();
    this.rows.views.setUnderlay(row, undefined);
    this.spares.push(swiped.actions);
  }

  onUpdated(): void {
    // A template may have given the row another view.
    for (const [row, { main }] of this.shown) if (main.parentNode !== row.element) this.onVacate(row);
  }

  onScroll(phase: ScrollPhase): void {
    if (phase === 'start' && !this.isUnderWay) this.close();
  }

  dispose(): void {
    this.forgetTemplate();
    for (const stop of this.stops) stop();
  }

  private uncover(row: Row): SwipedRow {
    const { rows } = this;
    const actions = this.spares.pop()!;
    actions.bindingContext = row.item ?? null;
    rows.views.setUnderlay(row, actions);
    // The app measures the actions in the Started event.
    row.layOut(row.frame!, rows.isHorizontal);
    const swiped = new SwipedRow(row, actions, rows.isHorizontal);
    this.shown.set(row, swiped);
    return swiped;
  }

  private limit({ limits, isVertical }: SwipedRow, sign: number): number {
    const whole = isVertical ? this.list.getMeasuredHeight() : this.list.getMeasuredWidth();
    return limitOn(limits, isVertical, sign, whole);
  }

  private notify(eventName: string, offset?: number): void {
    const swiped = this.current;
    if (!swiped || !this.rows.isCurrent(swiped.row) || swiped !== this.current) return;
    const { row, actions: swipeView, limits: swipeLimits, isVertical } = swiped;
    if (offset === undefined) elementOf(row.underlay!)!.inert = false;
    const position = offset === undefined ? {} : { x: isVertical ? 0 : offset, y: isVertical ? offset : 0 };
    const data = { swipeLimits, ...position };
    this.list._notifyRow(eventName, row, { swipeView, mainView: row.view, data });
    swiped.limits = data.swipeLimits ?? swipeLimits;
  }

  /** A tap anywhere but on the actions closes the row, and is no tap on an item. */
  private onClick(event: MouseEvent): void {
    const underlay = this.current?.row.underlay;
    if (!underlay || elementOf(underlay)?.contains(event.target as Node)) return;
    event.preventDefault();
    this.cancel();
  }
}
