/** Decides who gets a drag: one of the registered elements under the finger, or the browser's scrolling. */
import { type Contact, type ContactListener, guarded } from './contact.ts';
import { type Axis, axisOf, LOCK_DISTANCE_DIP, scrollRoom } from './direction.ts';
import { type Referee, setReferee, TOUCHABLE_CLASS } from './input.ts';

/** The highest that is willing gets the drag; among equals, the innermost. */
export const DragPriority = {
  /** A Switch's thumb. */
  control: 80,
  swipeBack: 70,
  row: 60,
  refresh: 50,
  /** An app's `pan`. Rows written by hand are pans, so this too comes before the drawer. */
  pan: 40,
  drawer: 30,
  /** Swiping between tabs or pages. */
  pager: 20,
  /** An app's `touch` and `swipe`, which only need the browser to keep off. */
  onlooker: 10,
} as const;

/** Lengths are dips, and positions count from the window's corner. */
export interface Drag {
  /** The element that was touched. */
  target: Element;
  pointerType: string;
  startX: number;
  startY: number;
  x: number;
  y: number;
  /** From where the pointer went down. In `canStart` their signs give the direction. */
  dx: number;
  dy: number;
  /** In dips per millisecond; zero once the pointer has paused. */
  velocityX: number;
  velocityY: number;
}

export interface DragOptions {
  /** The drag must set out within 40° of this axis. It is not asked of a drag that starts by holding. */
  axis: Axis | 'any';
  /** One of `DragPriority`. */
  priority: number;
  /** The drag starts when the pointer has been held still for this long, and in no other way. */
  holdMs?: number;
  /**
   * Which scrollers under the finger come first, if the drag is along their axis:
   * - `inner`, the default: the element itself and those inside it, while they have room to scroll that way.
   * - `all`: any that has something to scroll, around the element too.
   * - `none`: as for a drag from the screen's edge.
   */
  yieldsToScrollers?: 'inner' | 'all' | 'none';
  /** Leaves the contact's watchers be, and lets other fingers make other shared drags. Otherwise a drag is alone. */
  isShared?: boolean;
  /** Asked once, when the direction is known or the hold is over. */
  canStart?(drag: Drag): boolean;
  /** Followed by any number of moves, then exactly one of `onEnd` and `onCancel`. The release is no click. */
  onStart?(drag: Drag): void;
  onMove?(drag: Drag): void;
  onEnd?(drag: Drag): void;
  /** The browser took the pointer, the window lost focus, or the drag was unregistered. */
  onCancel?(drag: Drag): void;
}

interface Entry {
  element: Element;
  options: DragOptions;
}

const entries = new WeakMap<Element, Set<Entry>>();
const contests = new WeakMap<Contact, Contest>();
const running = new Map<Entry, Contest>();
let canMouseScroll = false;

/** For whoever makes a mouse drag scrollers: they then come first where they do for a finger. */
export function treatMouseAsFinger(): void {
  canMouseScroll = true;
}

/** One contact's candidates, and then its winner. */
class Contest implements ContactListener {
  private isOpen = true;
  private winner?: Entry;
  private readonly holdTimers: ReturnType<typeof setTimeout>[];

  constructor(
    readonly contact: Contact,
    private readonly candidates: Entry[],
  ) {
    this.holdTimers = candidates
      .filter(({ options }) => options.holdMs !== undefined)
      .map((entry) => setTimeout(() => this.onHeld(entry), entry.options.holdMs));
  }

  private get drag(): Drag {
    const { path, pointerType, start, x, y, dx, dy, velocity } = this.contact;
    const position = { startX: start.x, startY: start.y, x, y, dx, dy };
    return { target: path[0], pointerType, ...position, velocityX: velocity.x, velocityY: velocity.y };
  }

  move(): void {
    if (this.isOpen && this.contact.distance >= LOCK_DISTANCE_DIP) this.decide();
    else this.winner?.options.onMove?.(this.drag);
  }

  up(): void {
    this.finish()?.options.onEnd?.(this.drag);
  }

  cancel(): void {
    this.finish()?.options.onCancel?.(this.drag);
  }

  decide(): void {
    if (!this.isOpen) return;
    this.close();
    const axis = axisOf(this.contact.dx, this.contact.dy);
    const winner = this.candidates.find(
      (entry) =>
        entry.options.holdMs === undefined &&
        (entry.options.axis === 'any' || entry.options.axis === axis) &&
        !this.losesToScroller(entry) &&
        this.isWilling(entry),
    );
    if (!winner) return;
    this.start(winner);
    this.winner?.options.onMove?.(this.drag);
  }

  private onHeld(entry: Entry): void {
    if (this.isOpen && !this.contact.hasMoved && this.isWilling(entry)) this.start(entry);
  }

  private losesToScroller({ element, options: { yieldsToScrollers = 'inner' } }: Entry): boolean {
    const { path, dx, dy, pointerType, isKept } = this.contact;
    if (yieldsToScrollers === 'none' || isKept) return false;
    // A mouse cannot drag a scroller, so yielding would give the drag to nobody.
    if (yieldsToScrollers === 'all')
      return (
        (pointerType !== 'mouse' || canMouseScroll) &&
        path.some((each) => scrollRoom(each, dx, dy).total >= 1)
      );
    return path.slice(0, path.indexOf(element) + 1).some((each) => scrollRoom(each, dx, dy).ahead >= 1);
  }

  private isWilling(entry: Entry): boolean {
    const { element, options } = entry;
    const others = [...running.keys()];
    const isFree = options.isShared
      ? others.every((other) => other.options.isShared)
      : others.length === 0 && !this.contact.isKept;
    return (
      isFree &&
      element.isConnected &&
      (!options.canStart || !!guarded(() => options.canStart!(this.drag))) &&
      entries.get(element)!.has(entry)
    );
  }

  private start(entry: Entry): void {
    const { contact } = this;
    this.close();
    contact.isKept = contact.isSpent = true;
    // A second finger on a shared drag goes along with the first.
    if (running.has(entry)) return;
    if (!entry.options.isShared) {
      for (const listener of contact.listeners) if (listener !== this) contact.dismiss(listener, 'cancel');
      // A watcher's last event may have removed the winner.
      if (!entries.get(entry.element)!.has(entry)) return;
    }
    this.winner = entry;
    running.set(entry, this);
    guarded(() => entry.options.onStart?.(this.drag));
  }

  private close(): void {
    this.isOpen = false;
    for (const timer of this.holdTimers) clearTimeout(timer);
  }

  private finish(): Entry | undefined {
    const { winner } = this;
    this.close();
    this.winner = undefined;
    if (winner) running.delete(winner);
    return winner;
  }
}

const referee: Referee = {
  down(contact) {
    // These have drags of their own: a slider's thumb, and a mouse selecting text.
    const ownDrags = contact.pointerType === 'mouse' ? 'input, textarea' : 'input[type=range]';
    if (contact.path[0]?.matches(ownDrags)) return;
    const candidates = contact.path
      .flatMap((element) => [...(entries.get(element) ?? [])])
      .toSorted((a, b) => b.options.priority - a.options.priority);
    if (candidates.length === 0) return;
    const contest = new Contest(contact, candidates);
    contests.set(contact, contest);
    contact.listeners.add(contest);
  },
  lastCall: (contact) => guarded(() => contests.get(contact)?.decide()),
};

/** Enters the element for drags that begin inside it. Returns a function that withdraws it and cancels its drag. */
export function registerDrag(element: Element, options: DragOptions): () => void {
  setReferee(referee);
  element.classList.add(TOUCHABLE_CLASS);
  const entry = { element, options };
  entries.set(element, (entries.get(element) ?? new Set()).add(entry));
  return () => {
    entries.get(element)!.delete(entry);
    const contest = running.get(entry);
    contest?.contact.dismiss(contest, 'cancel');
  };
}
