/** One visit to the built app, in a browser context of its own: the steps that an explorer can take there. */
import type { Browser, BrowserContext, ConsoleMessage, Page } from '@playwright/test';
import { setTimeout as sleep } from 'node:timers/promises';
import { Touchscreen } from '../../testing/touchscreen.ts';
import { aim, seedRandom, survey, type Survey } from './survey.ts';

/** An app may animate for ever, so it is looked at after this long whether or not it is at rest. */
const SETTLE_LIMIT_MS = 2_000;
/** Apps often answer a tap after a short timer. */
const CALM_MS = 150;
const FREEZE_MS = 20_000;
const GREENWICH = { latitude: 51.4779, longitude: 0 };
const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;
const FIELDS =
  ':is(input:is(:not([type]), [type=text], [type=email], [type=password], [type=tel], [type=url], [type=number]), textarea):not([inert] *, [readonly], :disabled, [role=search] *):visible';
const SAMPLES: [RegExp, string][] = [
  [/mail/i, 'sample@example.com'],
  [/password/i, 'Sample-123'],
  [/\b(tel|numeric|decimal|number)\b/i, '12'],
  [/^/, 'Sample'],
];

export class Frozen extends Error {}

export interface Listener {
  onError(message: string, stack: string): void;
  onReport(message: string): void;
  onBlocked(host: string): void;
}

export interface VisitOptions {
  url: string;
  isOnline: boolean;
  listener: Listener;
}

/** Fails if the page does not answer. */
async function inTime<T>(work: Promise<T>): Promise<T> {
  const timer = new AbortController();
  const late = sleep(FREEZE_MS, undefined, { signal: timer.signal }).then(() => {
    throw new Frozen(`The app did not answer for ${FREEZE_MS / 1000} s.`);
  });
  return Promise.race([work, late]).finally(() => timer.abort());
}

async function blockOtherHosts(context: BrowserContext, listener: Listener): Promise<void> {
  const isOther = ({ hostname }: URL): boolean => !!hostname && !LOOPBACK.test(hostname);
  await context.route(
    isOther,
    (route) => (listener.onBlocked(new URL(route.request().url()).host), route.abort()),
  );
  await context.routeWebSocket(
    isOther,
    (socket) => (listener.onBlocked(new URL(socket.url()).host), socket.close()),
  );
}

/** Frameworks catch an app's errors and log them. */
async function hear(message: ConsoleMessage, listener: Listener): Promise<void> {
  const text = message.text();
  if (message.type() !== 'error' && message.type() !== 'warning') return;
  if (text.startsWith('[nsweb] ')) return listener.onReport(text.slice('[nsweb] '.length));
  if (message.type() !== 'error' || message.args().length === 0) return;
  const read = (value: unknown): string[] =>
    value instanceof Error ? [value.message, value.stack ?? ''] : [];
  const errors = await Promise.all(message.args().map((each) => each.evaluate(read).catch(() => [])));
  const [cause = text.split('\n')[0], stack = text] = errors.flat();
  listener.onError(cause, stack);
}

export class Visit {
  private readonly screen: Touchscreen;

  private constructor(private readonly page: Page) {
    this.screen = new Touchscreen(page);
  }

  static async open(browser: Browser, { url, isOnline, listener }: VisitOptions): Promise<Visit> {
    const context = await browser.newContext({
      viewport: { width: 390, height: 844 },
      hasTouch: true,
      locale: 'en-US',
      timezoneId: 'UTC',
      serviceWorkers: 'block',
      // As a user who agrees to everything would.
      permissions: ['clipboard-read', 'clipboard-write', 'geolocation', 'notifications'],
      geolocation: GREENWICH,
    });
    if (!isOnline) await blockOtherHosts(context, listener);
    await context.addInitScript(seedRandom);
    const page = await context.newPage();
    context.on('page', (popup) => void popup.close().catch(() => {}));
    page.on('filechooser', () => {});
    page.on('pageerror', ({ message, stack }) => listener.onError(message, stack ?? ''));
    page.on('console', (message) => void hear(message, listener));
    await page.goto(url, { waitUntil: 'commit' });
    return new Visit(page);
  }

  /** Waits for the app to come to rest first. */
  async look(): Promise<Survey> {
    const settled = this.page.evaluate(
      async ([limitMs, calmMs]) => {
        const end = performance.now() + limitMs;
        for (let calmSince = performance.now(); performance.now() < Math.min(end, calmSince + calmMs);) {
          await new Promise(requestAnimationFrame);
          if (!globalThis.__nsweb?.isAtRest()) calmSince = performance.now();
        }
      },
      [SETTLE_LIMIT_MS, CALM_MS],
    );
    try {
      return await inTime(settled.then(() => this.page.evaluate(survey)));
    } catch (error) {
      // The app has loaded itself again.
      if (/context was destroyed/.test(String(error))) return this.look();
      throw error;
    }
  }

  /** Looks until `isReady` holds, or the time is up. */
  async lookUntil(isReady: (seen: Survey) => boolean, limitMs: number): Promise<Survey> {
    const end = Date.now() + limitMs;
    let seen = await this.look();
    while (!isReady(seen) && Date.now() < end) seen = await this.look();
    return seen;
  }

  /** False if it cannot be reached. Empty fields are filled first, since a form's button seldom leads on without. */
  async tap(key: string): Promise<boolean> {
    await inTime(this.fillFields());
    const point = await inTime(this.page.evaluate(aim, key));
    if (typeof point === 'object') await inTime(this.screen.tap(point));
    return point !== 'covered';
  }

  /** False if that would leave the app. */
  goBack(): Promise<boolean> {
    return inTime(
      this.page.evaluate(() => {
        const { canGoBack } = navigation;
        if (canGoBack) history.back();
        return canGoBack;
      }),
    );
  }

  picture(): Promise<Buffer> {
    return inTime(this.page.screenshot({ type: 'jpeg', quality: 80 }));
  }

  close(): Promise<void> {
    return this.page.context().close();
  }

  private async fillFields(): Promise<void> {
    const fields = this.page.locator(FIELDS);
    const hints = await fields.evaluateAll((inputs: HTMLInputElement[]) =>
      inputs.map(({ value, type, inputMode, placeholder }) =>
        value ? '' : `${type} ${inputMode} ${placeholder}`,
      ),
    );
    for (const [index, hint] of hints.entries()) {
      const sample = hint && SAMPLES.find(([pattern]) => pattern.test(hint))![1];
      // Typing into one field may take another away.
      if (sample)
        await fields
          .nth(index)
          .fill(sample, { timeout: SETTLE_LIMIT_MS })
          .catch(() => {});
    }
  }
}
