/** A test's handle on a running app. */
import type { Locator, Page } from '@playwright/test';
import { onAppError } from './errors.ts';
import { type Query, selectorOf } from './query.ts';
import { scrollOnePage, scrollToIndex } from './scrolling.ts';
import { type Finger, type Point, Touchscreen } from './touchscreen.ts';
import { settle } from './waiting.ts';

/** A view, as `app.view` takes or returns it, or a point of the window. */
export type Target = Query | Locator | Point;

export interface PressOptions {
  /** Where to touch, in dips from the view's top left corner. Default: its centre. */
  at?: Partial<Point>;
}

const DIRECTIONS = { left: [-1, 0], right: [1, 0], up: [0, -1], down: [0, 1] };
const LONG_PRESS_MS = 600;
const DOUBLE_TAP_GAP_MS = 60;
const PINCH_MS = 160;

export class App {
  /** Errors that nothing caught, or only the app's framework. Any that are still here when the test ends fail it. */
  readonly errors: Error[] = [];
  /** The console's warnings and errors. */
  readonly warnings: string[] = [];
  private readonly screen: Touchscreen;

  constructor(readonly page: Page) {
    this.screen = new Touchscreen(page);
    onAppError(page, (error) => this.errors.push(error));
    page.on('console', (message) => {
      if (message.type() === 'warning' || message.type() === 'error') this.warnings.push(message.text());
    });
  }

  /** Opens the app at `url`, and waits for its first screen. */
  async open(url: string): Promise<void> {
    await this.page.goto(url);
    // If bundling failed, the development server shows its overlay and the app never starts.
    await this.page.waitForFunction(() => {
      const failure = document.querySelector('vite-error-overlay')?.shadowRoot?.querySelector('.message');
      if (failure) throw new Error(`The app could not be bundled: ${failure.textContent}`);
      return globalThis.__nsweb;
    });
    await this.settle();
  }

  /** Finds views, in the whole app or within another. */
  view(query: Query, within: Locator | Page = this.page): Locator {
    return within.locator(selectorOf(query));
  }

  /** Reads a view's property, such as `translateX` or `style.fontSize`. */
  property<T = unknown>(view: Locator, path: string): Promise<T> {
    return view.evaluate((element, names) => {
      let owner: Element | null = element;
      while (owner && !__nsweb.viewOf(owner)) owner = owner.parentElement;
      return names.reduce<unknown>(
        (value, name) => (value as Record<string, unknown> | undefined)?.[name],
        owner && __nsweb.viewOf(owner),
      ) as T;
    }, path.split('.'));
  }

  /** Puts a finger down and leaves it there. Call it again for a second finger. */
  async press(target: Target, options?: PressOptions): Promise<Finger> {
    const [finger] = await this.screen.press([await this.pointOf(target, options)]);
    return finger;
  }

  async tap(target: Target, options?: PressOptions): Promise<void> {
    await this.screen.tap(await this.pointOf(target, options));
    await this.settle();
  }

  async doubleTap(target: Target, options?: PressOptions): Promise<void> {
    const point = await this.pointOf(target, options);
    await Promise.all([this.screen.tap(point), this.screen.tap(point, DOUBLE_TAP_GAP_MS)]);
    await this.settle();
  }

  async longPress(target: Target, options: PressOptions & { duration?: number } = {}): Promise<void> {
    const finger = await this.press(target, options);
    await finger.hold(options.duration ?? LONG_PRESS_MS);
    await finger.release();
    await this.settle();
  }

  /** Drags by dips, comes to rest and lets go. With `release: false` the finger stays down, and is returned. */
  async drag(
    target: Target,
    by: Partial<Point>,
    options: PressOptions & { duration?: number; hold?: number; release?: boolean } = {},
  ): Promise<Finger> {
    const finger = await this.press(target, options);
    if (options.hold) await finger.hold(options.hold);
    await finger.moveBy(by, options);
    if (options.release === false) return finger;
    await finger.release();
    await this.settle();
    return finger;
  }

  /** Moves `distance` dips at `speed` dips a millisecond, and lets go while moving. */
  async swipe(
    target: Target,
    direction: keyof typeof DIRECTIONS,
    { distance = 150, speed = 1, ...options }: PressOptions & { distance?: number; speed?: number } = {},
  ): Promise<void> {
    if (!Object.hasOwn(DIRECTIONS, direction))
      throw new Error(`Cannot swipe "${direction}". Use left, right, up or down.`);
    if (!(speed > 0)) throw new Error(`Cannot swipe at a speed of ${speed}. Use a number above 0.`);
    const [x, y] = DIRECTIONS[direction];
    const finger = await this.press(target, options);
    await finger.moveBy({ x: x * distance, y: y * distance }, { duration: distance / speed });
    await finger.release({ flick: true });
    await this.settle();
  }

  /** Two fingers, `span` dips apart, spread by `scale` and turn by `rotation` degrees clockwise. */
  async pinch(
    target: Target,
    scale: number,
    { rotation = 0, span = 80, ...options }: PressOptions & { rotation?: number; span?: number } = {},
  ): Promise<void> {
    const centre = await this.pointOf(target, options);
    const path = (share: number): Point[] => {
      const radius = (span / 2) * (1 + (scale - 1) * share);
      const angle = (rotation * share * Math.PI) / 180;
      return [-radius, radius].map((r) => ({
        x: centre.x + r * Math.cos(angle),
        y: centre.y + r * Math.sin(angle),
      }));
    };
    const fingers = await this.screen.press(path(0));
    await this.screen.move(fingers, PINCH_MS, path);
    for (const finger of fingers) await finger.release();
    await this.settle();
  }

  /** Hands the app a link, such as `myapp://orders/7`, as the system does when another app opens it. */
  async openLink(url: string): Promise<void> {
    const isUnheard = await this.page.evaluate(
      (detail) => dispatchEvent(new CustomEvent('nsweb:link', { detail, cancelable: true })),
      url,
    );
    if (isUnheard)
      throw new Error("Only an app that runs as a device gets links. Add test.use({ platform: 'android' }).");
    await this.settle();
  }

  /** Presses the browser's Back button. */
  async pressBack(): Promise<void> {
    await this.page.goBack({ waitUntil: 'commit' });
    // With nothing to go back to, the browser has left the app.
    if (await this.page.evaluate(() => '__nsweb' in globalThis)) await this.settle();
  }

  /** Taps a field and types into it, key by key, in place of its text. `submit` then presses Return. */
  async type(field: Query | Locator, text: string, { submit = false } = {}): Promise<void> {
    const view = this.locate(field);
    await this.tap(view);
    const input = view.locator('input, textarea').or(view.and(this.page.locator('input, textarea')));
    if ((await input.count()) === 0)
      throw new Error(`${view} is no field. Give a TextField, TextView or SearchBar.`);
    await input.clear();
    await input.pressSequentially(text);
    if (submit) await input.press('Enter');
    await this.settle();
  }

  /** Scrolls a list until an item shows: the one at this index, or the first from here on with such a view in it. */
  async scrollTo(list: Query | Locator, item: number | Query): Promise<void> {
    const view = this.locate(list);
    if (typeof item === 'number') await view.evaluate(scrollToIndex, item);
    else {
      const wanted = this.view(item, view).first();
      while ((await wanted.count()) === 0) {
        if (!(await view.evaluate(scrollOnePage)))
          throw new Error(`The list has come to its end without ${wanted}.`);
        await this.settle();
      }
      await wanted.evaluate((element) => element.scrollIntoView({ block: 'nearest', inline: 'nearest' }));
    }
    await this.settle();
  }

  /** Answers the open dialog with this button or action. `texts` go into the fields of a prompt or a login first. */
  async answer(button: string | RegExp, ...texts: string[]): Promise<void> {
    const dialog = this.page.locator('.ns-dialog:not([inert] *)').last();
    await dialog.waitFor();
    await this.settle();
    for (const [index, text] of texts.entries()) await dialog.locator('input').nth(index).fill(text);
    await this.tap(dialog.getByRole('button', { name: button, exact: true }));
  }

  /** Turns the device on its side, or upright again. */
  async rotate(): Promise<void> {
    const { width, height } = this.page.viewportSize()!;
    await this.page.setViewportSize({ width: height, height: width });
    await this.settle();
  }

  async setDarkMode(isDark: boolean): Promise<void> {
    await this.page.emulateMedia({ colorScheme: isDark ? 'dark' : 'light' });
    await this.settle();
  }

  private locate(target: Query | Locator): Locator {
    return typeof target === 'object' && target && 'boundingBox' in target ? target : this.view(target);
  }

  private async pointOf(target: Target, { at }: PressOptions = {}): Promise<Point> {
    if (typeof target === 'object' && 'x' in target) return target;
    const view = this.locate(target);
    await view.waitFor();
    const { x, y, width, height } = await view.evaluate((element) => {
      // Only if it cannot be touched where it is, since scrolling would disturb a test of scrolling.
      const box = element.getBoundingClientRect();
      const top = document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2);
      if (!element.contains(top)) element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
      return element.getBoundingClientRect().toJSON() as DOMRect;
    });
    return { x: x + (at?.x ?? width / 2), y: y + (at?.y ?? height / 2) };
  }

  /** Waits until layout, animations, fonts and images have been at rest for two frames running. */
  async settle(): Promise<void> {
    await settle(this.page);
  }
}
