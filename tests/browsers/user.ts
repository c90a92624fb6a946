// What a user does to an app, with a mouse and a keyboard, in a browser of drivers.ts.
import { expect } from 'nsweb/testing';

const PATIENCE = { timeout: 30_000, intervals: [30, 60, 120] };
const DRAG_STEPS = 5;

/** Runs in the page. The middle of the last view in reach that has this text, name or testID, scrolled into sight. */
function locate(wanted) {
  const element = [...document.querySelectorAll('.ns-view, button, label')].findLast((each) => {
    const view = __nsweb.viewOf(each);
    const names = view
      ? [view.text, view.title, view.testID, view.accessibilityLabel]
      : [each.ariaLabel, each.textContent];
    const { x, width } = each.getBoundingClientRect();
    const isShown = width > 0 && x + width > 0 && getComputedStyle(each).visibility === 'visible';
    return names.some((name) => String(name) === wanted) && isShown && !each.closest('[inert]');
  });
  element?.scrollIntoView({ block: 'nearest' });
  const box = element?.getBoundingClientRect();
  return box ? { x: Math.round(box.x + box.width / 2), y: Math.round(box.y + box.height / 2) } : null;
}

/** Runs in the page. */
function collectComplaints() {
  globalThis.complaints = [];
  addEventListener('error', ({ message }) => complaints.push(message));
  addEventListener('unhandledrejection', ({ reason }) => complaints.push(String(reason)));
  for (const level of ['warn', 'error']) console[level] = (...parts) => complaints.push(parts.join(' '));
}

export class User {
  constructor(driver) {
    this.driver = driver;
  }

  /** An expectation of what `code` gives in the page. While a page is loading, it gives its error. */
  poll(code, ...args) {
    return expect.poll(() => this.driver.evaluate(code, ...args).catch(String), {
      ...PATIENCE,
      message: `${args}`,
    });
  }

  settle() {
    return this.poll(async () => {
      for (let frame = 0; frame < 2; frame++) {
        await new Promise(requestAnimationFrame);
        if (!globalThis.__nsweb?.isAtRest()) return false;
      }
      return true;
    }).toBe(true);
  }

  async open(url) {
    await this.driver.goto('about:blank');
    await this.driver.goto(url);
    await this.arrive();
  }

  async reload() {
    await this.expectNoComplaints();
    await this.driver.reload();
    await this.arrive();
  }

  async arrive() {
    await this.driver.evaluate(collectComplaints);
    await this.settle();
  }

  async expectNoComplaints() {
    expect(await this.driver.evaluate(() => complaints)).toEqual([]);
  }

  async find(name) {
    await this.poll(locate, name).toEqual({ x: expect.any(Number), y: expect.any(Number) });
    return this.driver.evaluate(locate, name);
  }

  expectGone(name) {
    return this.poll(locate, name).toBe(null);
  }

  async click(...targets) {
    for (const target of targets) {
      const { x, y } = typeof target === 'string' ? await this.find(target) : target;
      await this.driver.move(x, y);
      await this.driver.down();
      await this.driver.up();
      await this.settle();
    }
  }

  /** `whileHeld` runs before the button is let go. */
  async drag({ x, y }, dx, whileHeld) {
    await this.driver.move(x, y);
    await this.driver.down();
    for (let step = 1; step <= DRAG_STEPS; step++)
      await this.driver.move(Math.round(x + (dx * step) / DRAG_STEPS), y);
    await whileHeld?.();
    await this.driver.up();
    await this.settle();
  }

  /** Back or Forward. */
  async travel(steps) {
    await this.driver.evaluate(
      (by) =>
        new Promise(
          (resolve) => (addEventListener('popstate', () => resolve(), { once: true }), history.go(by)),
        ),
      steps,
    );
    await this.settle();
  }

  expectTitle(title) {
    return this.poll(() => document.title).toBe(title);
  }
}
