import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { appOf, nsweb, writeApp } from '../support/apps.ts';
import { expect, LOOKS, test } from './support.ts';

/** Three tabs with a Frame each, and a fourth that is only an action. */
function markup(type, namespace = '') {
  const panes = ['a', 'b', 'c'].map(
    (name) => `<TabContentItem><Frame id="in-${name}" defaultPage="${name}" /></TabContentItem>`,
  );
  return `<${type} id="tabs" ${namespace && `xmlns="${namespace}"`}>
    <TabStrip id="strip">
      <TabStripItem title="tab a" iconSource="font://*" />
      <TabStripItem id="item-b"><Label text="tab b" /><Image src="font://+" /></TabStripItem>
      <TabStripItem title="{{ third }}" />
      <TabStripItem title="action" />
    </TabStrip>
    ${panes.join('')}
  </${type}>`.replace(/<(Frame|Label|Image) /g, '<$1 xmlns="http://schemas.nativescript.org/tns.xsd" ');
}

for (const look of LOOKS) {
  test.describe(look, () => {
    test.use({ look });

    test('BottomNavigation keeps each tab as it was left, and tells of taps', async ({
      app,
      show,
      run,
      tab,
      box,
      back,
      takeLog,
      expectPages,
    }) => {
      await show(
        markup('BottomNavigation', 'material-bottom'),
        'MDTabStripItem { color: gray } MDTabStripItem:active Label { color: red } MDTabStrip { background: yellow }',
      );
      expect(await box('strip')).toEqual(look === 'ios' ? [0, 795, 390, 49] : [0, 788, 390, 56]);
      await expect(app.view({ id: 'strip' })).toHaveCSS('background-color', 'rgb(255, 255, 0)');
      await expect(tab('tab a')).toHaveCSS('color', 'rgb(255, 0, 0)');
      await run(() => go('detail'));
      await run(() => {
        log.length = 0;
        byId('tabs').bindingContext = { third: 'tab c' };
        logEvents(byId('item-b'), 'tap', 'select', 'unselect');
        logEvents(byId('tabs'), 'selectedIndexChanged');
        byId('strip').on('itemTap', ({ index }) => log.push(`itemTap ${index}`));
      });
      await app.tap(tab('tab b'));
      expect(await takeLog()).toEqual([
        'tap',
        'itemTap 1',
        'detail unloaded',
        'b navigatingTo',
        'select',
        'selectedIndexChanged',
        'b loaded',
        'b navigatedTo',
      ]);
      await expect(tab('tab a')).toHaveCSS('color', 'rgb(128, 128, 128)');
      await expect(tab('tab b')).toHaveCSS('color', 'rgb(255, 0, 0)');
      await app.tap(tab('action'));
      await app.swipe({ x: 200, y: 400 }, 'left');
      expect(await takeLog()).toEqual(['itemTap 3']);

      await run(
        () =>
          Object.assign(byId('strip'), { selectedItemColor: 'blue' }) &&
          (byId('tabs').unloadOnTabChange = false),
      );
      await app.tap(tab('tab c'));
      await expect(tab('tab c')).toHaveCSS('color', 'rgb(0, 0, 255)');
      expect(await takeLog()).not.toContain('b unloaded');
      await app.tap(tab('tab a'));
      await expectPages('detail');
      await back();
      await expectPages('a');
    });
  });
}

test('Tabs swipes, moves its strip, and takes items one at a time as Vue gives them', async ({
  app,
  page,
  show,
  run,
  tab,
  box,
  takeLog,
  expectPages,
}) => {
  await show(markup('Tabs', 'material-tabs'));
  expect(await box('in-a')).toEqual([0, 72, 390, 772]);
  await app.swipe({ x: 200, y: 400 }, 'left');
  await expectPages('b');
  await takeLog();
  await run(() => {
    const { TabContentItem, TabStripItem } = loadModule('material-tabs');
    const tabs = byId('tabs');
    tabs.tabsPosition = 'bottom';
    for (let count = 0; count < 6; count++) {
      const content = ns.Builder.parse(`<Label text="page ${count}" />`);
      tabs.items = [...tabs.items, Object.assign(new TabContentItem(), { content })];
      tabs.tabStrip.items = [
        ...tabs.tabStrip.items,
        Object.assign(new TabStripItem(), { title: `more ${count}` }),
      ];
    }
  });
  expect(await takeLog()).toEqual([]);
  expect(await box('in-b')).toEqual([0, 0, 390, 772]);
  await expect(tab('more 4')).not.toBeInViewport();
  await run(() => (byId('tabs').selectedIndex = 8));
  await expectPages('5');
  await expect(tab('more 4')).toBeInViewport();
  await run(() => (byId('strip').visibility = 'collapse'));
  expect((await page.getByRole('tabpanel').boundingBox()).height).toBe(844);
});

test('a build holds them only if the app names them', async () => {
  const holdsThem = async (files) => {
    const folder = writeApp(files);
    const out = join(folder, 'site');
    expect(await nsweb('build', folder, '--out', out)).toMatchObject({ code: 0 });
    return globSync('**/*.js', { cwd: out, absolute: true }).some((file) =>
      readFileSync(file, 'utf8').includes('un-selected-item-color'),
    );
  };
  expect(await Promise.all([{}, { 'app/main-page.xml': '<Page><Tabs /></Page>' }].map(holdsThem))).toEqual([
    false,
    true,
  ]);
});

test.describe('an older app, without the Material packages', () => {
  const page = (name) => `<Page><Label text="page ${name}" /></Page>`;
  test.use(
    appOf({
      'app/app-root.xml': markup('BottomNavigation'),
      'app/a.xml': page('a'),
      'app/b.js': `
        const { Page, Label } = require('@nativescript/core');
        const { Tabs } = require('tns-core-modules/ui/tabs');
        const { BottomNavigation } = require('@nativescript/core/ui/bottom-navigation');
        const { TabStrip } = require('ui/tab-navigation-base/tab-strip');
        const { TabStripItem } = require('tns-core-modules/ui/tab-navigation-base/tab-strip-item');
        const { TabContentItem } = require('tns-core-modules/ui/tab-navigation-base/tab-content-item');
        const { TabNavigationBase } = require('tns-core-modules/ui/tab-navigation-base/tab-navigation-base');
        const make = (Type, fields) => Object.assign(new Type(), fields);
        const text = 'page ' + (new BottomNavigation() instanceof TabNavigationBase);
        exports.createPage = () => make(Page, { content: make(Tabs, {
          tabStrip: make(TabStrip, { items: [make(TabStripItem, { title: 'inner' })] }),
          items: [make(TabContentItem, { content: make(Label, { text }) })],
        }) });`,
      'app/c.xml': page('c'),
      'app/app.css': 'TabStrip { selected-item-color: teal }',
    }),
  );

  test('has them as built-in elements and at their old paths', async ({ app, appDir, page }) => {
    await expect(app.view('page a')).toBeVisible();
    await app.tap(page.getByRole('tab', { name: 'tab b' }));
    await expect(app.view('page true')).toBeVisible();
    await expect(page.getByRole('tab', { name: 'inner' })).toHaveCSS('color', 'rgb(0, 128, 128)');
    expect(app.warnings).toEqual([]);
    expect(await nsweb('check', appDir)).toMatchObject({ code: 0 });
  });
});
