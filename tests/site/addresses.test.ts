import fc from 'fast-check';
import { expect, test } from 'nsweb/testing';
import { reload, run, saying, siteApp, travel } from './support.ts';

test.use({ ...siteApp, contextOptions: { reducedMotion: 'reduce' } });

test('a reload returns to the tab and the histories, with their plain contexts', async ({ app, page }) => {
  await run(app, () => go('account', { context: { id: 'secret', since: new Date(5), rates: [NaN] } }));
  await expect(page).toHaveURL(/#\/account$/);
  await app.tap(page.getByRole('tab', { name: 'b' }));
  await run(app, () => go('shop/item', { context: { id: 7, token: 'secret' } }));
  // Twice, the second time with the first tab not yet shown again.
  await reload(app);
  await reload(app);
  await expect(saying(page)).toHaveText('shop/item 7');
  await expect(page).toHaveURL(/#\/shop\/item\?id=7$/);
  await app.tap(page.getByRole('tab', { name: 'a' }));
  await expect(saying(page)).toHaveText('account secret');
  expect(await page.evaluate(() => ns.Frame.topmost().currentEntry.context)).toEqual({
    id: 'secret',
    since: new Date(5),
    rates: [NaN],
  });
  await app.pressBack();
  await expect(saying(page)).toHaveText('a');
  expect(app.warnings).toEqual([]);
});

test('a page that cannot be restored gives way to the nearest that can', async ({ app, page }) => {
  await run(app, () => {
    go('search', { context: { id: 1 } });
    go('account');
    go('shop/item', { context: ns.fromObject({ id: 2 }) });
    go('c');
  });
  await reload(app);
  await expect(saying(page)).toHaveText('account');
  await page.evaluate(() => (localStorage.broken = 'account'));
  await reload(app);
  await expect(saying(page)).toHaveText('search 1');
  await expect(page).toHaveURL(/#\/search\?id=1$/);
  expect(app.errors.splice(0).join()).toContain('out of order');
});

test('an app that now begins at its login stays there after a reload', async ({ app, page }) => {
  await run(app, () => ((localStorage.root = 'login-root'), go('account')));
  await reload(app);
  await expect(saying(page)).toHaveText('login');
  await run(app, () => ns.Application.resetRootView('app-root'));
  await run(app, () => go('account'));
  await reload(app);
  await expect(saying(page)).toHaveText('login');
});

test.describe('an app with a gate', () => {
  async function begin({ app, appUrl, page }, first, hash = '') {
    await page.evaluate((name) => Object.assign(localStorage, { root: 'gate-root', first: name }), first);
    await page.goto('about:blank');
    await app.open(appUrl + hash);
  }

  test('is not taken past it by a reload, unless it goes there by itself', async ({ app, appUrl, page }) => {
    await begin({ app, appUrl, page }, 'welcome');
    await app.tap('Enter');
    await run(app, () => go('b'));
    await reload(app);
    await expect(app.view('Enter')).toBeVisible();
    await app.tap('Enter');
    await expect(saying(page)).toHaveText('account');

    await begin({ app, appUrl, page }, 'password');
    await run(app, () => go('account'));
    await reload(app);
    await expect(page).toHaveURL(/#\/password$/);

    await begin({ app, appUrl, page }, 'splash');
    await expect(saying(page)).toHaveText('account');
    await run(app, () => go('b'));
    await reload(app);
    await expect(saying(page)).toHaveText('b');
    await app.pressBack();
    await expect(saying(page)).toHaveText('account');
  });

  test('returns to a page that its menu offers, as far down as it was', async ({ app, appUrl, page }) => {
    await begin({ app, appUrl, page }, 'a');
    await app.tap('Menu');
    await app.view('clause 90').evaluate((element) => element.scrollIntoView());
    await reload(app);
    await expect(app.view('clause 90')).toBeInViewport();
  });

  test('opens a link after its splash, and holds one at its login', async ({ app, appUrl, page }) => {
    await begin({ app, appUrl, page }, 'splash', '#/shop/item?id=7');
    await expect
      .poll(() => page.evaluate(() => ns.Frame.topmost().backStack[0]?.entry.moduleName))
      .toBe('account');
    await expect(saying(page)).toHaveText('shop/item 7');

    await begin({ app, appUrl, page }, 'sign-in', '#/shop/item?id=8');
    // The second reload is of the linked page itself.
    for (const _ of [1, 2]) {
      await reload(app);
      await app.tap('Sign in');
      await expect(saying(page)).toHaveText('shop/item 8');
    }
    await app.pressBack();
    await expect(saying(page)).toHaveText('account');
  });

  test("keeps a hash that is not a route until it goes on, and the tab's title in step", async ({
    app,
    appUrl,
    page,
  }) => {
    await begin({ app, appUrl, page }, 'a', '#access_token=abc');
    await expect(page).toHaveURL(/#access_token=abc$/);
    await run(app, () => go('b'));
    await expect(page).toHaveURL(/#\/b$/);
    await run(app, () => go('account', { clearHistory: true }));
    await run(app, () => void (location.hash = '/search?id=1'));
    const session = await page.context().newCDPSession(page);
    const titles = async () =>
      (await session.send('Page.getNavigationHistory')).entries.map(({ title }) => title).slice(-2);
    await expect.poll(titles).toEqual(['account', 'search']);
  });
});

test('a link opens a listed page with its listed parameters, as text, and no other page', async ({
  app,
  page,
  appUrl,
}) => {
  const follow = async (hash) => {
    await page.goto('about:blank');
    await app.open(appUrl + hash);
  };
  await follow('#/shop/item?id=7&isAdmin=true&__proto__=x');
  expect(await page.evaluate(() => ns.Frame.topmost().currentEntry.context)).toEqual({ id: 7 });
  await app.pressBack();
  await expect(saying(page)).toHaveText('a');
  const markup = '<img src=x onerror=alert(1)>{{ 1 + 1 }}';
  await follow(`#/search?id=${encodeURIComponent(markup)}`);
  await expect(saying(page)).toHaveText(`search ${markup}`);
  await follow('#/c');
  await expect(page.getByRole('tab', { name: 'c' })).toHaveAttribute('aria-selected', 'true');
  expect(app.warnings).toEqual([]);

  for (const hash of ['#/account', '#/shop/../account', '#/constructor', '#/%']) {
    await follow(hash);
    await expect(saying(page)).toHaveText('a');
    await expect(page).toHaveURL(/#\/a$/);
    expect(app.warnings.splice(0).join()).toContain('a link may not open');
  }
  // Nor one that this tab had open before, nor one that is typed.
  await run(app, () => go('account'));
  await follow('#/account');
  await run(app, () => void (location.hash = '/account'));
  await expect(page).toHaveURL(/#\/a$/);
  await expect(saying(page)).toHaveText('a');
  await run(app, () => void (location.hash = '/shop/item?id=3'));
  await expect(saying(page)).toHaveText('shop/item 3');
});

/** Three tabs' histories, modals over them, and the entries that the browser has ahead. */
class Model {
  tabs = [['a'], ['b'], ['c']];
  selected = 0;
  modals = [];
  undone = new Map();
  ahead = 0;

  get history() {
    return this.modals.at(-1) ?? this.tabs[this.selected];
  }

  get depth() {
    return this.tabs[this.selected].length - 1 + this.modals.flat().length;
  }

  /** Returns false for a step that cannot be taken now. */
  take(kind, name, index) {
    const { history, modals, depth } = this;
    if ((kind === 'back' && depth === 0) || (kind === 'forward' && this.ahead === 0)) return false;
    if ((kind === 'tab' && modals.length > 0) || (kind === 'goBack' && history.length === 1)) return false;
    const undone = this.undone.get(history) ?? [];
    this.undone.set(history, undone);
    if (kind === 'navigate' || kind === 'clear') undone.length = 0;
    if (kind === 'clear') history.length = 0;
    if (kind === 'navigate' || kind === 'clear') history.push(name);
    if (kind === 'back' || kind === 'goBack')
      void (history.length > 1 ? undone.push(history.pop()) : modals.pop());
    if (kind === 'forward') history.push(...undone.splice(-1));
    if (kind === 'tab') this.selected = index;
    if (kind === 'modal') modals.push([name]);
    if (kind === 'reload') this.modals = [];
    this.ahead = this.depth > depth && kind !== 'forward' ? 0 : this.ahead + depth - this.depth;
    return true;
  }
}

/** Runs in the page. */
function act([kind, id, index]) {
  const root = ns.Application.getRootView();
  const modal = root._getRootModalViews().at(-1);
  const frame = modal ?? root.items[root.selectedIndex].view;
  const entry = { moduleName: 'search', context: { id }, clearHistory: kind === 'clear' };
  if (kind === 'navigate' || kind === 'clear') frame.navigate(entry);
  if (kind === 'goBack') frame.goBack();
  if (kind === 'tab') root.selectedIndex = index;
  if (kind === 'modal') (modal ?? root).showModal(new ns.Frame(), { fullscreen: true }).navigate(entry);
}

for (const seed of [1, 2]) {
  test(`random navigation, Back, Forward, reloads, tabs and modals agree with a model (seed ${seed})`, async ({
    app,
    page,
  }) => {
    const kinds =
      'navigate navigate navigate clear goBack back back back forward forward forward reload tab tab modal';
    const steps = fc.sample(fc.tuple(fc.constantFrom(...kinds.split(' ')), fc.nat(2)), {
      seed,
      numRuns: 80,
      unbiased: true,
    });
    const model = new Model();
    const taken = [];
    for (const [id, [kind, index]] of steps.entries()) {
      if (!model.take(kind, `search ${id}`, index)) continue;
      taken.push(`${kind} ${kind === 'tab' ? index : id}`);
      if (kind === 'reload') await reload(app);
      else if (kind === 'back' || kind === 'forward') await travel(app, kind === 'back' ? -1 : 1);
      else await run(app, act, [kind, id, index]);
      await expect(saying(page), taken.join(', ')).toHaveText(model.history.at(-1));
      const address = model.tabs[model.selected].at(-1).replace(' ', '?id=');
      expect(await page.evaluate(() => [location.hash, history.state.nswebDepth]), taken.join(', ')).toEqual([
        `#/${address}`,
        model.depth,
      ]);
    }
    expect(new Set(taken.map((step) => step.split(' ')[0]))).toEqual(new Set(kinds.split(' ')));
  });
}
