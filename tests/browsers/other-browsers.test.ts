// The main interactions, storage and history in Firefox and in WebKit. Neither has touch here, so a mouse stands in.
import { expect, test } from 'nsweb/testing';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SITE_FILES } from '../site/support.ts';
import { databaseApp } from '../storage/databases.ts';
import { STORAGE_FILES } from '../storage/support.ts';
import { ROOT, serve, writeApp } from '../support/apps.ts';
import { example } from '../support/installs.ts';
import { BROWSERS } from './drivers.ts';
import { User } from './user.ts';

const SHOWCASE = join(ROOT, 'examples/showcase');
const TITLES = readFileSync(join(SHOWCASE, 'app/screens.ts'), 'utf8').match(/(?<=title: ').*(?=')/g);

let siteDir;
const site = {
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  appDir({}, use) {
    const entry = `${SITE_FILES['app/app.js']} require('./main-page');`;
    return use((siteDir ??= writeApp({ ...SITE_FILES, ...STORAGE_FILES, 'app/app.js': entry })));
  },
};

test.use({ mode: 'build' });
test.describe.configure({ timeout: 180_000 });

for (const [name, { find, start }] of Object.entries(BROWSERS)) {
  test.describe(name, () => {
    test.skip(!find(), `There is no ${name}. See CONTRIBUTING.md.`);
    let driver, user;
    test.beforeAll(async () => {
      test.setTimeout(120_000);
      user = new User((driver = await start()));
    });
    test.afterAll(() => driver?.stop());
    test.beforeEach(({ appUrl }) => user.open(appUrl));
    test.afterEach(() => user.expectNoComplaints());

    test.describe('the showcase', () => {
      test.use({ appDir: SHOWCASE });

      test('opens every screen, and draws text in the room that was measured for it', async () => {
        for (const title of TITLES) {
          await user.click(title);
          await user.expectGone(title === 'Controls' ? 'People' : 'Controls');
          const overflowing = await driver.evaluate(() =>
            [...document.querySelectorAll('.ns-page:not([inert]) .ns-wraps')]
              .filter((each) => __nsweb.viewOf(each).textWrap && each.scrollHeight > each.clientHeight + 2)
              .map((each) => each.textContent),
          );
          expect(overflowing, title).toEqual([]);
          await user.travel(-1);
        }
      });

      test('rows follow a drag and delete: by hand, from the kit, and in a RadListView', async () => {
        for (const title of ['People', 'Rows by hand']) {
          await user.click(title);
          const { x, y } = await user.find('Cleo Placeholder');
          await user.drag({ x: 300, y }, -120, () =>
            expect.poll(async () => (await user.find('Cleo Placeholder')).x).toBeLessThan(x - 70),
          );
          await user.click({ x: 460, y });
          await user.expectGone('Cleo Placeholder');
          await user.click('Undo');
          await user.travel(-1);
        }
        await user.click('Reading list');
        const firstRow = await driver.evaluate(
          () => Math.round(document.querySelector('.ns-row').getBoundingClientRect().y) + 30,
        );
        await user.drag({ x: 200, y: firstRow }, 90);
        await user.click('Read');
        await user.find('Nature · Read');
      });

      test('the stepper steps on a click, and counts while it is dragged', async () => {
        const value = () =>
          parseInt(document.querySelector('.ns-page:not([inert]) [role=spinbutton]').textContent);
        await user.click('Snapping stepper');
        const middle = await user.find('stepper');
        await user.click({ ...middle, x: middle.x + 50 });
        await user.poll(value).toBe(51);
        await user.drag(middle, -45, () => user.poll(value).toBeLessThan(49));
      });

      test('the to-do list takes typing, filters, and outlives a reload', async () => {
        await user.click('To-do list', 'New task');
        await driver.type('Lemons\n');
        await user.find('Lemons');
        await user.reload();
        await user.click('To-do list');
        await user.find('Lemons');
        await user.click('Done');
        await user.expectGone('Lemons');
      });

      test('Frames in tabs and side by side, a transition, a modal, Back and Forward', async () => {
        await user.click('Tabs', 'Ember', 'Cool');
        await user.expectTitle('Cool');
        await user.click('Warm');
        await user.expectTitle('Ember');
        for (const [steps, title] of [
          [-1, 'Warm'],
          [1, 'Ember'],
          [-1, 'Warm'],
        ]) {
          await user.travel(steps);
          await user.expectTitle(title);
        }
        await user.travel(-1);
        await user.click('Split screen', 'Cobalt');
        await user.expectTitle('Cobalt');
        await user.travel(-2);
        await user.click('Transitions', 'custom');
        await user.expectTitle('Clay');
        await user.travel(-2);
        await user.click('Modal', 'Pick a colour', 'Pine');
        await user.poll(() => document.querySelector('[data-testid=picked]').textContent).toBe('Pine');
      });

      test('runs in the device frame', async () => {
        const server = await serve(['dev', SHOWCASE, '--look', 'ios']);
        try {
          await driver.goto(`${server.url}@nsweb/frame/`);
          await user.poll(() => !!frames[0].document.querySelector('.ns-page')).toBe(true);
          await driver.evaluate(() => document.querySelector('#dark').click());
          await user
            .poll(() => getComputedStyle(frames[0].document.documentElement).color)
            .toBe('rgb(255, 255, 255)');
        } finally {
          await driver.goto('about:blank');
          await driver.evaluate(() => void (globalThis.complaints = []));
          server.stop();
        }
      });
    });

    test.describe('the Vue example', () => {
      test.use(example('vue3'));

      test('routes by hand, shows a modal, and has tabs by hand', async () => {
        await user.click('Routing', 'Ridge trail 1', 'Go back', 'Rate', 'Good');
        await user.find('Rated 2 of 3');
        await user.travel(-1);
        await user.click('Tabs by hand', 'Show Packing');
        await user.expectTitle('Packing');
        await user.travel(-1);
        await user.click('Button bar', 'By ref');
        await user.expectTitle('Forest trail 3');
      });
    });

    test.describe('an app with SQLite', () => {
      test.use(databaseApp);

      test('keeps the commits of a page, of a worker and of a last moment', async () => {
        await user.poll(() => hadStartedAtOnce).toBe(true);
        await driver.evaluate(async () => {
          await orders.all('CREATE TABLE t (v, b)', 'INSERT INTO t VALUES (1, randomblob(6e6))');
          await Promise.all([
            inWorker('sql', 'INSERT INTO t VALUES (2, 0)'),
            orders.sql('INSERT INTO t VALUES (3, 0)'),
          ]);
          ns.Application.on('suspend', () => orders.sql('INSERT INTO t VALUES (4, 0)'));
        });
        await user.reload();
        await user.poll(() => orders.sql('SELECT v FROM t ORDER BY v')).toEqual([1, 2, 3, 4]);
        await user
          .poll(async () => [hadStartedAtOnce, await orders.sql('PRAGMA integrity_check')])
          .toEqual([true, ['ok']]);
      });
    });

    test.describe('a site', () => {
      test.use(site);

      test('keeps what a page, a worker and a last moment wrote', async () => {
        await driver.evaluate(async () => {
          orders.write('log', 'page;');
          await inWorker('append', 'log', 'worker;');
          await inWorker('set', 'name', 'Ada');
          for (const event of ['suspend', 'exit'])
            ns.Application.on(event, () => orders.append('log', `${event};`));
        });
        await user.reload();
        await user
          .poll(() => [orders.list(), orders.get('name')])
          .toEqual([{ log: 'page;worker;suspend;exit;' }, 'Ada']);
        expect(
          await driver.evaluate(() => (localStorage.clear(), [localStorage.length, orders.get('name')])),
        ).toEqual([0, 'Ada']);
      });

      test('returns to its page after a reload, and opens only a listed page by a link', async ({
        appUrl,
      }) => {
        await user.click('b');
        await driver.evaluate(() => go('account', { context: { id: 5 } }));
        await user.poll(() => location.hash).toBe('#/account');
        await user.reload();
        await user.find('account 5');
        await user.travel(-1);
        await user.expectTitle('b');
        await user.open(`${appUrl}#/shop/item?id=7`);
        await user.find('shop/item 7');
        await user.open(`${appUrl}#/account`);
        await user.poll(() => location.hash).toBe('#/a');
        await driver.evaluate(() => (complaints.length = 0));
      });
    });
  });
}
