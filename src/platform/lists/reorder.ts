/** Lets the user put rows in another order: by holding and dragging, by a handle, or with Alt and an arrow key. */
import {
  type Contact,
  type DragOptions,
  DragPriority,
  LONG_PRESS_MS,
  registerDrag,
  watchContacts,
} from '../../engine/gestures/index.ts';
import { pixels } from '../ui/core/view/box.ts';
import { dropPlace } from './drop-place.ts';
import type { Row } from './row.ts';
import type { RowInput } from './row-input.ts';
import type { RowMotion } from './row-motion.ts';
import type { RowFeature } from './row-source.ts';
import type { Rows } from './rows.ts';

/** A row pushed past the viewport's edge scrolls the list by this share of the overlap, each frame. */
const EDGE_SCROLL_SHARE = 0.25;
const MAX_EDGE_SCROLL_DIP = 20;

/** Indexes are those of rows. */
export interface ReorderRules {
  isEnabled(): boolean;
  startsByHolding(): boolean;
  /** Whether a drag that starts on this element moves the row at once. */
  isHandle?(row: Row, target: Element): boolean;
  /** False if the app refuses. */
  start(row: Row): boolean;
  /** Moves the item, with the list's updates suspended. False if it may not go there. */
  move(from: number, to: number): boolean;
  end(row: Row): void;
}

interface Lift {
  row: Row;
  /** Where the row was when it was lifted, from the corner of the viewport, and how far it has been dragged. */
  origin: { along: number; across: number };
  travel: { along: number; across: number };
}

export class Reorder implements RowFeature {
  private lift?: Lift;
  /** The finger that is on the list, and whether it carries a row that the app lifted. */
  private contact?: Contact;
  private isBundled = false;
  private readonly stops: (() => void)[];

  constructor(
    private readonly rows: Rows,
    private readonly input: RowInput,
    private readonly motion: RowMotion,
    private readonly rules: ReorderRules,
  ) {
    const { element } = rows.scroller.port;
    const dragging = (mayStart: (row: Row, target: Element) => boolean): DragOptions => ({
      axis: 'any',
      // After a swipe, for a row that is all handle.
      priority: DragPriority.row - 1,
      yieldsToScrollers: 'none',
      canStart: ({ target }) => {
        const row = rules.isEnabled() ? rows.around(target) : undefined;
        return !!row && mayStart(row, target) && this.begin(row);
      },
      onMove: ({ dx, dy }) => this.follow(dx, dy),
      onEnd: () => this.drop(),
      onCancel: () => this.drop(),
    });
    const release = (contact: Contact): void => {
      if (contact !== this.contact) return;
      this.contact = undefined;
      if (this.isBundled) this.drop();
    };
    this.stops = [
      registerDrag(element, { ...dragging(() => rules.startsByHolding()), holdMs: LONG_PRESS_MS }),
      registerDrag(
        element,
        dragging((row, target) => !!rules.isHandle?.(row, target)),
      ),
      watchContacts(element, {
        down: (contact) => rules.isEnabled() && !this.contact && !!(this.contact = contact),
        move: ({ dx, dy }) => this.isBundled && this.follow(dx, dy),
        up: release,
        cancel: release,
      }),
    ];
    element.addEventListener('keydown', (event) => this.onKey(event));
  }

  /** Lifts a row for the finger that is already down. */
  carry(row: Row): void {
    // An app's own `touch` handler hears of the finger before the list does.
    queueMicrotask(() => {
      const { contact } = this;
      if (!contact || !this.begin(row)) return;
      contact.isKept = contact.isSpent = this.isBundled = true;
    });
  }

  holds(row: Row): boolean {
    return row === this.lift?.row;
  }

  onVacate(row: Row): void {
    if (this.holds(row)) this.putDown();
  }

  onUpdated(): void {
    if (this.lift) this.paint(this.lift);
  }

  dispose(): void {
    this.putDown();
    for (const stop of this.stops) stop();
  }

  private begin(row: Row): boolean {
    const { rows } = this;
    if (this.lift || !rows.list.isEnabled || !rows.isCurrent(row)) return false;
    const { item } = row;
    if (!this.rules.start(row) || !rows.isCurrent(row) || row.item !== item || !row.frame) return false;
    const origin = { along: row.frame.start - rows.scroller.window.offset, across: row.frame.crossStart };
    const lift = (this.lift = { row, origin, travel: { along: 0, across: 0 } });
    this.motion.stop(row);
    row.element.classList.add('ns-row-lifted');
    const eachFrame = (): void => {
      if (this.lift !== lift) return;
      this.scrollAtEdge(lift);
      requestAnimationFrame(eachFrame);
    };
    requestAnimationFrame(eachFrame);
    return true;
  }

  private follow(dx: number, dy: number): void {
    const { lift } = this;
    if (!lift) return;
    const { port, window } = this.rows.scroller;
    const [along, across] = port.axis.isHorizontal ? [dx, dy] : [dy, port.axis.isRtl ? -dx : dx];
    lift.travel = {
      along: pixels(along) * port.sign,
      across: window.flow.lanes.count > 1 ? pixels(across) : 0,
    };
    this.paint(lift);
    this.seekPlace(lift);
  }

  private seekPlace({ row, origin, travel }: Lift): void {
    const { window, cross } = this.rows.scroller;
    const own = this.rows.isCurrent(row) && this.lift && window.slotOf(row.index);
    if (!own || !row.frame) return;
    const centre = origin.across + travel.across + row.frame.crossSize / 2 - cross.start;
    const { count } = window.flow.lanes;
    const lane = Math.min(Math.max(Math.floor((centre / cross.size) * count), 0), count - 1);
    const onScreen = window.slots.filter((slot) => window.isVisible(slot));
    const place = dropPlace(onScreen, own, window.offset + origin.along + travel.along, lane);
    // The furthest place may be refused, as a footer's is, where a nearer one is not.
    const step = Math.sign(row.index - place) * count;
    for (let to = place; (row.index - to) * step > 0 && !this.moveTo(row, to);) to += step;
  }

  private moveTo(row: Row, to: number): boolean {
    const from = row.index;
    if (!this.rules.move(from, to)) return false;
    this.motion.expect();
    this.rows.move(from, to);
    return true;
  }

  private scrollAtEdge(lift: Lift): void {
    const { row, origin, travel } = lift;
    const { scroller } = this.rows;
    const { window } = scroller;
    const start = origin.along + travel.along;
    const end = start + (row.frame?.size ?? 0);
    const overlap =
      travel.along < 0 ? Math.min(start, 0) : travel.along && Math.max(end - window.viewport, 0);
    const hasRoom = overlap < 0 ? window.offset > 0 : window.offset < window.maxOffset;
    // A row that may go no further is not taken away from its place.
    const own = window.slotOf(row.index);
    if (!overlap || !hasRoom || !own) return;
    const distance = Math.min(Math.ceil(Math.abs(overlap) * EDGE_SCROLL_SHARE), pixels(MAX_EDGE_SCROLL_DIP));
    scroller.scrollBy(Math.sign(overlap) * distance);
    if (this.lift === lift) this.seekPlace(lift);
  }

  private displacement({ row, origin, travel }: Lift): [along: number, across: number] {
    const { start = 0, crossStart = 0 } = row.frame ?? {};
    const along = origin.along + travel.along - (start - this.rows.scroller.window.offset);
    return [along, origin.across + travel.across - crossStart];
  }

  private paint(lift: Lift): void {
    lift.row.element.style.translate = this.motion.translation(...this.displacement(lift));
  }

  private drop(): void {
    const { lift } = this;
    if (!lift || !this.rows.isCurrent(lift.row) || lift !== this.lift) return;
    this.putDown();
    this.motion.slide(lift.row, ...this.displacement(lift));
    this.rules.end(lift.row);
  }

  private putDown(): void {
    const element = this.lift?.row.element;
    this.lift = undefined;
    this.isBundled = false;
    element?.classList.remove('ns-row-lifted');
    element?.style.removeProperty('translate');
  }

  private onKey(event: KeyboardEvent): void {
    const { rows, rules } = this;
    if (!event.altKey || !event.key.startsWith('Arrow') || !rules.isEnabled() || this.lift) return;
    const row = rows.around(event.target);
    const step = this.input.stepFor(event.key);
    if (row?.element !== event.target || !step) return;
    event.preventDefault();
    const isWithin = row.index + step >= 0 && row.index + step < rows.count;
    if (!isWithin || !rows.list.isEnabled || !rules.start(row) || !rows.isCurrent(row)) return;
    this.moveTo(row, row.index + step);
    rows.reveal(row.index, undefined);
    rules.end(row);
  }
}
