/** Shows notifications when they are due. The list is kept in the settings, so that it outlives a reload. */
import { ApplicationSettings } from '@nativescript/core';
import { sendToSimulation } from '../../../engine/simulation.ts';
import { showToast } from '../../_shared/toast/toast.ts';

export interface Request {
  id?: number;
  title?: string;
  body?: string;
  at?: Date | number;
  /** A unit, a number of days, or a count of units such as `{ minute: 15 }`. */
  interval?: string | number | Record<string, number>;
  displayImmediately?: boolean;
  ongoing?: boolean;
  payload?: unknown;
}

export type Received = Pick<Request, 'id' | 'title' | 'body' | 'payload'> & {
  foreground: boolean;
  event: string;
};
type Entry = Request & { id: number; at: number };

export const listeners: Partial<Record<'tapped' | 'cleared', (received: Received) => void>> = {};

const KEY = 'nsweb.local-notifications';
const DAY_MS = 86_400_000;
const UNITS_MS: Record<string, number> = {
  second: 1000,
  minute: 60_000,
  hour: 3_600_000,
  day: DAY_MS,
  week: 7 * DAY_MS,
  month: 30 * DAY_MS,
  quarter: 91 * DAY_MS,
  year: 365 * DAY_MS,
};
const BANNER_MS = 5000;

function periodMs(interval: Request['interval']): number {
  const counts =
    typeof interval === 'string'
      ? { [interval]: 1 }
      : typeof interval === 'number'
        ? { day: interval }
        : interval;
  return Object.entries(counts ?? {}).reduce((sum, [unit, count]) => sum + (UNITS_MS[unit] ?? 0) * count, 0);
}

export class Schedule {
  private timer?: ReturnType<typeof setTimeout>;
  private readonly shown = new Map<number, Notification>();

  constructor() {
    this.wait();
  }

  /** Read each time, since another tab may have shown or changed them. */
  private get entries(): Entry[] {
    return JSON.parse(ApplicationSettings.getString(KEY, '[]')) as Entry[];
  }

  private set entries(entries: Entry[]) {
    ApplicationSettings.setString(KEY, JSON.stringify(entries));
    this.wait();
  }

  ids(): number[] {
    return this.entries.map(({ id }) => id);
  }

  add({
    id = Math.max(0, ...this.ids(), ...this.shown.keys()) + 1,
    title,
    body,
    at,
    interval,
    displayImmediately,
    ongoing,
    payload,
  }: Request): number {
    const entry = {
      id,
      title,
      body,
      interval,
      ongoing,
      payload,
      at: at ? new Date(at).getTime() : Date.now(),
    };
    if (at && displayImmediately) this.show(entry);
    this.entries = [...this.entries.filter((other) => other.id !== id), entry];
    return id;
  }

  remove(id: number): boolean {
    const wasThere = this.ids().includes(id) || this.shown.has(id);
    const notification = this.shown.get(id);
    this.shown.delete(id);
    notification?.close();
    this.entries = this.entries.filter((other) => other.id !== id);
    return wasThere;
  }

  clear(): void {
    for (const id of [...this.ids(), ...this.shown.keys()]) this.remove(id);
  }

  private wait(): void {
    clearTimeout(this.timer);
    const next = Math.min(...this.entries.map(({ at }) => at));
    // A timer of more than 24 days would fire at once.
    if (next < Infinity) this.timer = setTimeout(() => this.showDue(), Math.min(next - Date.now(), DAY_MS));
  }

  private showDue(): void {
    const now = Date.now();
    this.entries = this.entries.flatMap((entry) => {
      if (entry.at > now) return entry;
      this.show(entry);
      const period = periodMs(entry.interval);
      return period > 0 ? { ...entry, at: now + period - ((now - entry.at) % period) } : [];
    });
  }

  private show({ id, title = '', body, ongoing, payload }: Entry): void {
    if (sendToSimulation({ kind: 'notification', title, text: body })) return;
    const received = (): Received => ({
      id,
      title,
      body,
      payload,
      foreground: !document.hidden,
      event: 'default',
    });
    try {
      const notification = new Notification(title, { body, tag: String(id), requireInteraction: ongoing });
      this.shown.set(id, notification);
      notification.onclose = () => this.shown.delete(id) && listeners.cleared?.(received());
      notification.onclick = () => {
        this.shown.delete(id);
        notification.close();
        focus();
        listeners.tapped?.(received());
      };
    } catch {
      // A phone's browser lets only a service worker notify.
      showToast({
        title,
        text: body,
        isBar: true,
        place: 'top',
        durationMs: BANNER_MS,
        onTap: () => listeners.tapped?.(received()),
      });
    }
  }
}
