import { expect, test as base } from 'nsweb/testing';
import { writeApp, writeFiles } from '../support/apps.ts';

const BUNDLING = { timeout: 30_000 };
const root = (title) => `<TabView>
  <TabViewItem title="${title}"><Frame defaultPage="main-page" /></TabViewItem>
  <TabViewItem title="Two"><Frame defaultPage="list-page" /></TabViewItem>
  <TabViewItem title="Three"><Label text="Third" /></TabViewItem>
  <TabViewItem title="Four"><Frame defaultPage="late-page" /></TabViewItem>
</TabView>`;
const pageSaying = (text) => `<Page><Label text="${text}" /></Page>`;
const list = (text) => `<Page><Button text="${text}" tap="onOpen" /></Page>`;
const detail = (text) => `<Page navigatingTo="onNavigatingTo" xmlns:own="parts">
  <ScrollView><StackLayout height="3000" paddingTop="200">
    <Label text="${text}" id="note" /><Label text="{{ item }}" /><own:badge /><Button text="Modal" tap="onModal" />
  </StackLayout></ScrollView></Page>`;
const FILES = {
  'app/app.js': `require('./imported.css');
    require('@nativescript/core').Application.run({ moduleName: 'app-root' });`,
  'app/app.scss': "@use 'colors'; Label { color: colors.$text }",
  'app/_colors.scss': '$text: rgb(1, 1, 1);',
  'app/imported.css': 'Label { font-size: 11 }',
  'app/app-root.xml': root('One'),
  'app/late-page.xml': pageSaying('Late'),
  'app/list-page.xml': list('Open'),
  'app/list-page.js': `exports.onOpen = ({ object }) =>
    object.page.frame.navigate({ moduleName: 'detail-page', context: { item: 'Item 7' } });`,
  'app/detail-page.xml': detail('Detail'),
  'app/detail-page.css': '#note { background-color: rgb(2, 2, 2); opacity: 0.5 }',
  'app/detail-page.js': `exports.onNavigatingTo = ({ object, context }) => {
      object.bindingContext = context;
      object.addCss('#note { font-weight: 700 }');
    };
    exports.onModal = ({ object }) => object.showModal('modal-page', { closeCallback: () => (global.closings = (global.closings ?? 0) + 1) });`,
  'app/parts/badge.xml': '<Label text="Badge" />',
  'app/parts/badge.css': 'Button { color: rgb(3, 3, 3) }',
  'app/modal-page.xml': pageSaying('In a modal'),
};

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  appDir: ({}, use) => use(writeApp(FILES)),
  save: ({ appDir }, use) => use((files) => writeFiles(appDir, files)),
});

test('stylesheets and markup show in place, keeping the open tab, the history and the scroll offset', async ({
  app,
  page,
  save,
}) => {
  test.slow();
  const shows = async (text) => {
    await expect(app.view(text)).toBeVisible(BUNDLING);
    await app.settle();
  };
  await page.evaluate(() => (globalThis.isSamePage = true));
  await app.tap(page.getByRole('tab', { name: 'Two' }));
  await app.tap('Open');
  const scroller = app.view({ type: 'ScrollView' });
  await scroller.evaluate((element) => element.scrollTo(0, 120));
  const note = app.view({ id: 'note' });

  save({ 'app/_colors.scss': '$text: rgb(9, 9, 9);' });
  await expect(note).toHaveCSS('color', 'rgb(9, 9, 9)', BUNDLING);
  save({ 'app/imported.css': 'Label { font-size: 22 }' });
  await expect(note).toHaveCSS('font-size', '22px', BUNDLING);
  save({ 'app/detail-page.css': '#note { background-color: rgb(8, 8, 8) }' });
  await expect(note).toHaveCSS('background-color', 'rgb(8, 8, 8)', BUNDLING);
  await expect(note).toHaveCSS('opacity', '1');
  await expect(note).toHaveCSS('font-weight', '700');
  await expect(app.view('Modal')).toHaveCSS('color', 'rgb(3, 3, 3)');

  save({ 'app/detail-page.xml': '<Page>\n<Label>' });
  await expect(page.getByRole('alertdialog')).toContainText(
    'app/detail-page.xml:2: <Label> is never',
    BUNDLING,
  );
  save({ 'app/detail-page.xml': detail('Edited') });
  await shows('Edited');
  await expect(page.getByRole('alertdialog')).toHaveCount(0);

  save({ 'app/list-page.xml': list('Open again'), 'app/late-page.xml': pageSaying('Later') });
  save({ 'app/parts/badge.xml': '<Label text="New badge" />' });
  await shows('New badge');

  await app.tap('Modal');
  save({ 'app/modal-page.xml': pageSaying('Still a modal') });
  await shows('Still a modal');
  await app.pressBack();
  expect(await page.evaluate(() => closings)).toBe(1);

  await app.tap(page.getByRole('tab', { name: 'Four' }));
  await shows('Later');
  await app.tap(page.getByRole('tab', { name: 'Two' }));
  await app.pressBack();
  await shows('Open again');
  await app.tap('Open again');

  await scroller.evaluate((element) => element.scrollTo(0, 150));
  save({ 'app/app-root.xml': root('Uno') });
  await expect(page.getByRole('tab', { name: 'Uno' })).toBeVisible(BUNDLING);
  await shows('Item 7');
  await expect(scroller).toHaveJSProperty('scrollTop', 150);
  save({ 'app/detail-page.xml': detail('Once more') });
  await shows('Once more');
  await expect(scroller).toHaveJSProperty('scrollTop', 150);
  await app.pressBack();
  await shows('Open again');
  expect(await page.evaluate(() => globalThis.isSamePage)).toBe(true);
});

test("a script reloads even if its page is unopened, and its error points to the app's own line", async ({
  app,
  page,
  save,
}) => {
  test.slow();
  const reloaded = page.waitForEvent('load', BUNDLING);
  save({
    'app/detail-page.js': `// The second line is empty.\n
function explode() {
  return missing.value;
}
exports.onModal = () => {};
exports.onNavigatingTo = () => explode();`,
  });
  await reloaded;
  await app.tap(page.getByRole('tab', { name: 'Two' }));
  await app.tap('Open');
  const overlay = page.getByRole('alertdialog');
  await expect(overlay).toContainText('missing is not defined');
  await expect(overlay.locator('pre')).toHaveText('return missing.value;');
  await expect(overlay).toContainText(/at explode \(app\/detail-page\.js:4:\d+\)\s+at .*detail-page\.js:7:/);
  const [{ stack }] = app.errors.splice(0, 1);
  // What the fixtures report an uncaught error with.
  const calls = await page.evaluate((text) => __nswebTrace(text), stack);
  expect(calls).toContainEqual(expect.stringMatching(/nsweb\/platform\/ui\/|app\/detail-page\.js/));
});
