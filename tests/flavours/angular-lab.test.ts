import { expect, test } from 'nsweb/testing';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startApiServer } from '../support/api-server.ts';
import { copyOn } from '../support/installs.ts';
import { appPath } from '../support/lab.ts';

// In one worker, so that the app is compiled once for each mode.
test.describe.configure({ mode: 'default', timeout: 120_000 });
test.use(copyOn('angular', () => appPath('angular-lab')));

const blue = (level) => `rgb(0, 0, ${level})`;

for (const [look, mode] of [
  ['ios', 'build'],
  ['android', 'dev'],
]) {
  test.describe(`NgModules on zone.js, ${mode}, ${look}`, () => {
    test.use({ look, mode });

    test('styles keep to their component, and the look chooses blocks, attributes and files', async ({
      app,
    }) => {
      await expect(app.view('sass')).toHaveCSS('color', blue(look === 'ios' ? 0x33 : 0x22));
      await expect(app.view('inline')).toHaveCSS('color', blue(0x11));
      await expect(app.view('utility')).toHaveCSS('background-color', blue(0x44));
      await expect(app.view('applied')).toHaveCSS('background-color', blue(0x55));
      await expect(app.view('web script')).toBeVisible();
      await expect(app.view({ type: 'Label' }, app.view({ id: 'platforms' }))).toHaveText([
        `${look} block`,
        ...(look === 'ios' ? ['apple block'] : []),
        `${look} attribute`,
        'web block',
        'web attribute',
      ]);
      await expect(app.view('in the map')).toBeVisible();
      expect(app.warnings).toEqual([expect.stringContaining('<NativeMap> has no web implementation')]);
    });

    test('whatever ends in the zone shows on the screen', async ({ app, appUrl, page, context }) => {
      const last = app.view({ id: 'last' });
      const server = await startApiServer();
      try {
        await app.open(`${appUrl}?${mode === 'dev' ? 'stock' : 'own'}#/tasks`);
        await expect(last).toHaveText('timer');
        await app.tap('wait');
        await expect(last).toHaveText('after await');
        await last.evaluate((element) => __nsweb.viewOf(element).page.notify({ eventName: 'poke' }));
        await expect(last).toHaveText('poked');

        await expect(page.getByRole('textbox')).toHaveValue('none yet');
        await page.getByRole('textbox').fill(`${server.origin}/open/a`);
        await expect(app.view({ id: 'url' })).toHaveText(`${server.origin}/open/a`);
        await app.tap('get');
        await expect(last).toHaveText('/open/a');
      } finally {
        server.stop();
      }
      await app.tap(page.getByRole('button', { name: 'Increase' }));
      await expect(app.view({ id: 'count' })).toHaveText('6');
      await expect(app.view({ id: 'count' })).toHaveCSS('opacity', '0.5');
      await app.tap('ask');
      await app.tap('reply');
      await expect(last).toHaveText('answered');

      // Checks end when the work does.
      await expect(async () => {
        const before = await page.evaluate(() => checks);
        await app.settle();
        expect(await page.evaluate(() => checks)).toBe(before);
      }).toPass({ timeout: 10_000 });
      await context.setOffline(true);
      await expect(last).toHaveText('connection 0');
    });

    if (mode === 'build') return;

    test('Material tabs, CollectionView and RadListView work through their wrappers', async ({
      app,
      appUrl,
      page,
    }) => {
      await app.open(`${appUrl}?own#/plugins`);
      await app.tap('cell 4');
      await app
        .view({ id: 'cells' })
        .evaluate((element) => __nsweb.viewOf(element).scrollToIndex(199, false));
      await expect(app.view('cell 200')).toBeInViewport();
      await app.tap(page.getByRole('tab', { name: 'Rad' }));
      await expect(app.view({ id: 'state' })).toHaveText('tab 1, cell 4');
      await expect(app.view('200 rows')).toBeVisible();
      await app.tap('row 2');
      await expect(app.view('row 2')).toBeHidden();
      await expect(app.view('row 3')).toBeVisible();
      await app.view({ id: 'rows' }).evaluate((element) => __nsweb.viewOf(element).scrollToIndex(198, false));
      await expect(app.view('row 200')).toBeInViewport();

      await app.open(`${appUrl}?refused#/closed`);
      await expect(app.view('sass')).toBeVisible();
      await expect(page).toHaveURL(/#\/$/);
    });

    test('an edit shows, and a fault names its place until it is fixed', async ({ app, appDir, page }) => {
      const edit = (name, from, to) => {
        const file = join(appDir, 'src', name);
        writeFileSync(file, readFileSync(file, 'utf8').replace(from, to));
      };
      test.slow();
      const patient = expect.configure({ timeout: 60_000 });
      await page.evaluate(() => (window.isSameLoad = true));
      edit('looks.scss', '#000022', '#000066');
      await patient(app.view('sass')).toHaveCSS('color', blue(0x66));
      edit('looks.html', 'text="utility"', 'text="utility" id="redrawn"');
      await patient(app.view({ id: 'redrawn' })).toBeVisible();
      expect(await page.evaluate(() => window.isSameLoad)).toBe(true);
      expect(app.warnings.join()).not.toContain('collision');
      edit('looks.html', '[text]="script"', '[text]="script +"');
      await patient(page.getByText(/src\/looks\.html:6:\d+: This could not be compiled/)).toBeVisible();
      edit('looks.html', 'script +', "'edited'");
      await patient(app.view('edited')).toBeVisible();
      // This changes the code of the component that uses the selector, whose own files are as they were.
      edit('swatch.ts', 'lab-swatch', 'lab-other');
      await patient(page.getByRole('main')).toHaveText(/sass\s*utility/, { useInnerText: true });
      expect(app.errors.splice(0).filter(({ message }) => !message.includes('looks.html'))).toEqual([]);
    });
  });
}
