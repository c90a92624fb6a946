/** One finger, pen or mouse button, from when it goes down until it lifts or is cancelled. */
import { type Point, type Sample, VELOCITY_WINDOW_MS, velocityAt } from './velocity.ts';

/** A contact that stays this near to where it went down has not moved. */
export const TOUCH_SLOP_DIP = 8;
export const LONG_PRESS_MS = 500;

/** A listener that follows a contact hears exactly one of `up` and `cancel`. */
export interface ContactListener {
  /** Return false to hear no more of this contact. */
  down?(contact: Contact): boolean | void;
  move?(contact: Contact): void;
  up?(contact: Contact): void;
  cancel?(contact: Contact): void;
}

/** An error in one listener must not leave the others with a gesture that never ends. */
export function guarded<T>(callback: () => T): T | undefined {
  try {
    return callback();
  } catch (error) {
    reportError(error);
    return undefined;
  }
}

/** Positions are in dips from the window's corner, and times are the events' own. */
export class Contact {
  readonly id: number;
  readonly pointerType: string;
  /** The element that was touched, then its ancestors. */
  readonly path: Element[];
  readonly start: Sample;
  x: number;
  y: number;
  time: number;
  /** It has been outside the touch slop. */
  hasMoved = false;
  /** Set this to keep the browser from scrolling or zooming with it. */
  isKept = false;
  /** Set this to keep its release from being a click. */
  isSpent = false;
  readonly listeners = new Set<ContactListener>();
  private readonly samples: Sample[];

  constructor(event: PointerEvent) {
    this.id = event.pointerId;
    this.pointerType = event.pointerType;
    this.path = event.composedPath().filter((target) => target instanceof Element);
    this.x = event.clientX;
    this.y = event.clientY;
    this.time = event.timeStamp;
    this.start = { x: this.x, y: this.y, time: this.time };
    this.samples = [this.start];
  }

  get dx(): number {
    return this.x - this.start.x;
  }

  get dy(): number {
    return this.y - this.start.y;
  }

  get distance(): number {
    return Math.hypot(this.dx, this.dy);
  }

  /** In dips per millisecond. */
  get velocity(): Point {
    return velocityAt(this.time, this.samples);
  }

  /** Returns whether the contact is somewhere new: a pen also reports changes of pressure. */
  record({ clientX: x, clientY: y, timeStamp: time }: PointerEvent): boolean {
    this.time = time;
    if (x === this.x && y === this.y) return false;
    this.x = x;
    this.y = y;
    this.hasMoved ||= this.distance > TOUCH_SLOP_DIP;
    this.samples.push({ x, y, time });
    while (this.samples.length > 2 && time - this.samples[0].time > VELOCITY_WINDOW_MS) this.samples.shift();
    return true;
  }

  /** Gives a listener its last event, unless it has had it. */
  dismiss(listener: ContactListener, how: 'up' | 'cancel'): void {
    if (this.listeners.delete(listener)) guarded(() => listener[how]?.(this));
  }
}
