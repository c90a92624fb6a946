/** A test's handle on a running app. */
import type { Locator, Page } from '@playwright/test';
import type { ViewQuery } from './in-page.ts';

export class App {
  /** Uncaught errors. Any that are still here when the test ends fail it. */
  readonly errors: Error[] = [];
  /** The console's warnings and errors. */
  readonly warnings: string[] = [];

  constructor(readonly page: Page) {
    page.on('pageerror', (error) => this.errors.push(error));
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

  /** Finds views, in the whole app or within another. A string stands for `{ text }`. */
  view(query: string | ViewQuery, within: Locator | Page = this.page): Locator {
    const fields = typeof query === 'string' ? { text: query } : query;
    return within.locator(`nsview=${encodeURIComponent(JSON.stringify(fields)).replace(/'/g, '%27')}`);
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

  /** Waits until layout, animations, fonts and images have been at rest for two frames running. */
  async settle(): Promise<void> {
    await this.page.waitForFunction(async () => {
      const nextFrame = (): Promise<unknown> => new Promise(requestAnimationFrame);
      for (
        let calmFrames = 0;
        calmFrames < 2;
        calmFrames = globalThis.__nsweb?.isAtRest() ? calmFrames + 1 : 0
      )
        await nextFrame();
      return true;
    });
  }
}
