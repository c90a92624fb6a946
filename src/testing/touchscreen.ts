/** Real touch input. Each event states its own time, so a gesture has the same speed however busy the machine is. */
import type { CDPSession, Page } from '@playwright/test';
import { passTime } from './waiting.ts';

export interface Point {
  x: number;
  y: number;
}

const FRAME_MS = 16;
/** Long enough for a finger to count as having stopped. */
const REST_MS = 100;
const DEFAULT_MOVE_MS = 160;

export class Touchscreen {
  private session?: Promise<CDPSession>;
  private readonly fingers = new Map<Finger, Point & { id: number }>();
  private timeMs = 0;
  private nextId = 0;

  constructor(readonly page: Page) {}

  /** Sends both events at once, so that no delay can make a long press of them. `afterMs` counts from the last event. */
  async tap({ x, y }: Point, afterMs?: number): Promise<void> {
    if (afterMs === undefined) this.catchUp();
    else this.timeMs += afterMs;
    const point = { x, y, id: this.nextId++ };
    const down = this.send('touchStart', [...this.fingers.values(), point]);
    this.timeMs += FRAME_MS;
    await Promise.all([down, this.send('touchEnd', [point])]);
  }

  /** Puts fingers down together. */
  async press(points: Point[]): Promise<Finger[]> {
    this.catchUp();
    const fingers = points.map((point) => {
      const finger = new Finger(this);
      this.fingers.set(finger, { x: point.x, y: point.y, id: this.nextId++ });
      return finger;
    });
    await this.send('touchStart');
    return fingers;
  }

  positionOf(finger: Finger): Point & { id: number } {
    const position = this.fingers.get(finger);
    if (!position) throw new Error('This finger has been lifted. Put another down with app.press().');
    return position;
  }

  /** Moves fingers together. `path` says where they are when a share of the time, from 0 to 1, has gone. */
  async move(fingers: Finger[], durationMs: number, path: (progress: number) => Point[]): Promise<void> {
    const steps = Math.max(2, Math.round(durationMs / FRAME_MS));
    for (let step = 1; step <= steps; step++) {
      path(step / steps).forEach((point, index) => Object.assign(this.positionOf(fingers[index]), point));
      this.timeMs += durationMs / steps;
      await this.send('touchMove');
    }
  }

  async lift(finger: Finger, afterMs: number): Promise<void> {
    const position = this.positionOf(finger);
    this.fingers.delete(finger);
    this.timeMs += afterMs;
    await this.send('touchEnd', [position]);
  }

  async cancel(): Promise<void> {
    this.fingers.clear();
    await this.send('touchCancel');
  }

  /** Waits by the page's own clock, so that its timers for this long or less have fired. */
  async wait(ms: number): Promise<void> {
    await passTime(this.page, ms);
    this.timeMs += ms;
  }

  private catchUp(): void {
    if (this.fingers.size === 0) this.timeMs = Math.max(this.timeMs + FRAME_MS, Date.now());
  }

  private async send(
    type: 'touchStart' | 'touchMove' | 'touchEnd' | 'touchCancel',
    touchPoints = [...this.fingers.values()],
  ): Promise<void> {
    if (this.page.context().browser()?.browserType().name() !== 'chromium')
      throw new Error('Touch gestures can be sent only to Chromium. Run this test there, or use page.mouse.');
    const timestamp = this.timeMs / 1000;
    const session = await (this.session ??= this.page.context().newCDPSession(this.page));
    await session.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp });
  }
}

/** A finger on the screen. Between its steps a test can look at the app. */
export class Finger {
  constructor(private readonly screen: Touchscreen) {}

  /** Moves in a straight line at an even speed, by dips, in `duration` milliseconds. */
  async moveBy({ x = 0, y = 0 }: Partial<Point>, { duration = DEFAULT_MOVE_MS } = {}): Promise<void> {
    const from = { ...this.screen.positionOf(this) };
    await this.screen.move([this], duration, (share) => [{ x: from.x + x * share, y: from.y + y * share }]);
  }

  /** Stays still for this many milliseconds. */
  hold(ms: number): Promise<void> {
    return this.screen.wait(ms);
  }

  /** Lifts after coming to rest, or with `flick`, at the speed of the last move. */
  release({ flick = false } = {}): Promise<void> {
    return this.screen.lift(this, flick ? 1 : REST_MS);
  }

  /** Has the browser cancel every finger, as a system gesture or an incoming call would. */
  cancel(): Promise<void> {
    return this.screen.cancel();
  }
}
