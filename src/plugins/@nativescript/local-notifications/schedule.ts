/** Shows notifications when they are due. The list is kept in the settings, so that it outlives a reload. */
import { ApplicationSettings } from '@nativescript/core';
import { sendToSimulation } from '../../../engine/simulation.ts';
import { locatePicture } from '../../../platform/image-source/picture.ts';
import { declares } from '../../_shared/era.ts';
import { showToast } from '../../_shared/toast/toast.ts';
import { unhonouredOptions } from '../../_shared/unhonoured.ts';

export interface Request {
  id?: number;
  title?: string;
  subtitle?: string;
  body?: string;
  groupedMessages?: string[];
  icon?: string;
  thumbnail?: string | boolean;
  image?: string;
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
/** As on Android, a month is always 31 days. */
const UNITS_MS: Record<string, number> = {
  second: 1000,
  minute: 60_000,
  hour: 3_600_000,
  day: DAY_MS,
  week: 7 * DAY_MS,
  month: 31 * DAY_MS,
  quarter: 93 * DAY_MS,
  year: 365 * DAY_MS,
};
const KEPT = [
  'title',
  'subtitle',
  'body',
  'groupedMessages',
  'icon',
  'thumbnail',
  'image',
  'interval',
  'ongoing',
  'payload',
] as const;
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

function addressOf(picture: unknown): string | undefined {
  return typeof picture === 'string' ? locatePicture(picture)?.url : undefined;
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

  add(request: Request): number {
    unhonouredOptions('a notification', request, 'actions sound badge color notificationLed');
    const id = typeof request.id === 'number' ? request.id : this.newId();
    const at = request.at ? new Date(request.at).getTime() : Date.now();
    const entry = { ...Object.fromEntries(KEPT.map((name) => [name, request[name]])), id, at };
    if (request.at && request.interval && request.displayImmediately) this.show(entry);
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

  /** It comes from the clock, so that it is none of the app's own. The first releases always gave 0. */
  private newId(): number {
    if (declares('nativescript-local-notifications', 2)) return 0;
    return Math.max(
      Math.round(Date.now() / 1000),
      ...[...this.ids(), ...this.shown.keys()].map((id) => id + 1),
    );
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

  private show(entry: Entry): void {
    const {
      id,
      title = '',
      subtitle,
      body,
      groupedMessages,
      icon,
      thumbnail,
      image,
      ongoing,
      payload,
    } = entry;
    if (sendToSimulation({ kind: 'notification', title, text: body })) return;
    const text = [subtitle, groupedMessages ?? body].flat().filter(Boolean).join('\n');
    const received = (): Received => ({
      id,
      title,
      body,
      payload,
      foreground: !document.hidden,
      event: 'default',
    });
    try {
      const pictures = { icon: addressOf(thumbnail) ?? addressOf(icon), image: addressOf(image) };
      const notification = new Notification(title, {
        body: text,
        tag: String(id),
        requireInteraction: ongoing,
        ...pictures,
      });
      this.shown.set(id, notification);
      notification.onclose = () => this.shown.delete(id) && listeners.cleared?.(received());
      notification.onclick = () => {
        this.shown.delete(id);
        notification.close();
        focus();
        listeners.tapped?.(received());
      };
    } catch {
      // A phone's browser lets only a service worker notify, or has no notifications at all.
      showToast({
        title,
        text,
        isBar: true,
        place: 'top',
        durationMs: BANNER_MS,
        onTap: () => listeners.tapped?.(received()),
      });
    }
  }
}
