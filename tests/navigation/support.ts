// Fixtures for the navigation tests, on top of the lab's.
import { expect, LOOKS, test as lab } from '../support/lab.ts';

export { expect, LOOKS };

/** A TabView with a Frame in each of three tabs. */
export function tabView(attributes = '') {
  const items = ['a', 'b', 'c'].map(
    (name) =>
      `<TabViewItem title="tab ${name}"><Frame id="in-${name}" defaultPage="${name}" /></TabViewItem>`,
  );
  return `<TabView id="tabs" ${attributes}>${items.join('')}</TabView>`;
}

export function drawer(main, attributes = '') {
  return `<d:RadSideDrawer id="drawer" xmlns:d="drawer" ${attributes}>
    <d:RadSideDrawer.mainContent>${main}</d:RadSideDrawer.mainContent>
    <d:RadSideDrawer.drawerContent>
      <StackLayout id="menu"><Button text="first" /><Button text="last" /></StackLayout>
    </d:RadSideDrawer.drawerContent>
  </d:RadSideDrawer>`;
}

/** Runs in the page. `go('b')` opens a page that says "page b" and logs its life. */
function definePages() {
  const EVENTS = ['navigatingTo', 'loaded', 'navigatedTo', 'navigatingFrom', 'unloaded', 'navigatedFrom'];
  globalThis.makePage = (name, content = `<Label text="page ${name}" />`) => {
    const page = ns.Builder.parse(`<Page id="${name}"><ActionBar title="${name}" />${content}</Page>`);
    for (const event of EVENTS)
      page.on(event, (args) => log.push(`${name} ${event}${args.isBackNavigation ? ' back' : ''}`));
    return page;
  };
  globalThis.go = (name, { frame, content, ...entry } = {}) =>
    (frame ? (ns.Frame.getFrameById(frame) ?? byId(frame)) : ns.Frame.topmost()).navigate({
      create: () => makePage(name, content),
      ...entry,
    });
  globalThis.logEvents = (view, ...events) =>
    events.forEach((event) => view.on(event, () => log.push(event)));
  for (const name of ['a', 'b', 'c'])
    globalThis.registerModule(name, () => ({ createPage: () => makePage(name) }));
}

export const test = lab.extend({
  async app({ app, page }, use) {
    await page.evaluate(definePages);
    await use(app);
  },

  /** Runs code in the page, and waits for what it set going. */
  async run({ app, page }, use) {
    await use(async (code, arg) => {
      const result = await page.evaluate(code, arg);
      await app.settle();
      return result;
    });
  },

  /** Presses the browser's Back, which must not leave the app. */
  async back({ app, page }, use) {
    await use(async () => {
      await page.goBack();
      expect(page.url()).not.toBe('about:blank');
      await app.settle();
    });
  },

  /** Checks that one Back leaves the site. */
  async expectBackToLeave({ app, page }, use) {
    await use(async () => {
      await app.settle();
      await page.goBack();
      await expect(page).toHaveURL('about:blank');
    });
  },

  /** Checks which of the pages made by `go` the user can reach. */
  async expectPages({ app }, use) {
    await use((...names) =>
      expect(app.view({ type: 'Label' }).filter({ hasText: /^page / })).toHaveText(
        names.map((name) => `page ${name}`),
      ),
    );
  },

  /** Finds a tab by its title. */
  async tab({ page }, use) {
    await use((name) => page.getByRole('tab', { name }));
  },

  /** The log's lines since it was last read. */
  async takeLog({ page }, use) {
    await use(() => page.evaluate(() => log.splice(0)));
  },
});
