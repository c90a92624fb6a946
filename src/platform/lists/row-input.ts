/** Taps on a list's rows, and the keys that move among them. The list is one stop for the Tab key. */
import { GestureTypes } from '@nativescript/core/ui/gestures/gestures-types';
import { viewOf } from '../ui/core/view/element.ts';
import { CONTROLS } from '../ui/gestures/taps.ts';
import type { Row } from './row.ts';
import type { RowFeature } from './row-source.ts';
import type { Rows } from './rows.ts';

const KEEPS_TAPS = `${CONTROLS}, a, [role=link], [role=switch], [role=slider], .ns-row`;

export class RowInput implements RowFeature {
  private focused?: Row;
  private tabStop?: Row;
  /** The index that the focused row last had, and the one to focus now that it is gone. */
  private lastIndex = 0;
  private successor?: number;

  constructor(private readonly rows: Rows) {
    const { element } = rows.scroller.port;
    element.role = 'list';
    element.tabIndex = -1;
    element.addEventListener('click', (event) => this.onClick(event));
    element.addEventListener('keydown', (event) => this.onKey(event));
    element.addEventListener('focusin', ({ target }) => {
      this.focused = rows.around(target);
      this.lastIndex = this.focused?.index ?? 0;
    });
    element.addEventListener('focusout', () => (this.focused = undefined));
  }

  holds(row: Row): boolean {
    return row === this.focused;
  }

  onVacate(row: Row): void {
    if (row !== this.focused || row.index >= 0) return;
    // The focus would fall to the top of the page with the row's element. It moves on in the next update.
    this.successor = row.element.matches(':focus-visible, :has(:focus-visible)') ? this.lastIndex : undefined;
    this.focused = undefined;
  }

  onUpdated(): void {
    const { rows, successor } = this;
    this.successor = undefined;
    rows.scroller.port.sheet.classList.toggle('ns-tappable', rows.list.hasListeners('itemTap'));
    if (successor !== undefined)
      rows.at(Math.min(successor, rows.count - 1))?.element.focus({ preventScroll: true });
    if (this.focused) this.lastIndex = this.focused.index;
    const stop = this.focused ?? rows.at(rows.visible()[0]);
    if (stop === this.tabStop) return;
    if (this.tabStop) this.tabStop.element.tabIndex = -1;
    if (stop) stop.element.tabIndex = 0;
    this.tabStop = stop;
  }

  private onClick(event: MouseEvent): void {
    const row = this.rows.around(event.target);
    if (!row || event.defaultPrevented) return;
    // As on a device, a control or a view with a tap handler keeps the tap for itself.
    for (let element = event.target as Element; element !== row.element; element = element.parentElement!) {
      const view = viewOf(element);
      if (element.matches(KEEPS_TAPS) || view?.getGestureObservers?.(GestureTypes.tap)?.length) return;
      if (view && view === row.underlay) return;
    }
    this.tap(row);
  }

  private tap(row: Row): void {
    if (row.view && this.rows.list.isEnabled && this.rows.isCurrent(row)) this.rows.source.onTap(row);
  }

  private onKey(event: KeyboardEvent): void {
    const { rows } = this;
    const row = rows.around(event.target);
    if (row?.element !== event.target || event.defaultPrevented) return;
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === 'Enter' || event.key === ' ') {
      event.preventDefault();
      return this.tap(row);
    }
    const step = this.stepFor(event.key);
    if (step === undefined) return;
    event.preventDefault();
    const index = Math.min(Math.max(row.index + step, 0), rows.count - 1);
    rows.reveal(index, undefined);
    rows.at(index)?.element.focus({ preventScroll: true });
    this.onUpdated();
  }

  /** How many rows on a key moves the focus. */
  stepFor(key: string): number | undefined {
    const { rows } = this;
    const { port, window } = rows.scroller;
    const laneCount = window.flow.lanes.count;
    const page = Math.max(rows.visible().length - laneCount, 1);
    const along = laneCount * port.sign;
    const across = laneCount === 1 ? undefined : port.axis.isRtl && !rows.isHorizontal ? -1 : 1;
    const [right, down] = rows.isHorizontal ? [along, across] : [across, along];
    const steps: Record<string, number | undefined> = {
      ArrowRight: right,
      ArrowLeft: right && -right,
      ArrowDown: down,
      ArrowUp: down && -down,
      PageDown: page,
      PageUp: -page,
      End: rows.count,
      Home: -rows.count,
    };
    return steps[key];
  }
}
