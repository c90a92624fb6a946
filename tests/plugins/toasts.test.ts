import { expect, test } from './support.ts';

test('every toast is announced as text, in its place, for its time', async ({ app, page }) => {
  const toast = page.getByRole('status').locator('.ns-toast');
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  const shows = [
    [() => plugin('nativescript-toast').makeText('<b>one</b>', 'long').show(), '<b>one</b>', 2],
    [() => plugin('nativescript-toasts').show({ text: 'two', position: 'center' }), 'two', 1],
    [
      () => new (plugin('nativescript-toasty').Toasty)({ text: 'three' }).setToastPosition('top').show(),
      'three',
      0,
    ],
    [() => new (plugin('nativescript-feedback').Feedback)().error({ message: 'four' }), 'four', 0],
  ];
  for (const [action, text, third] of shows) {
    await page.evaluate(action);
    await expect(toast).toHaveText(text);
    expect(Math.floor(((await toast.boundingBox()).y / 844) * 3)).toBe(third);
    await page.clock.runFor(4000);
    await expect(toast).toHaveCount(0);
  }
  expect(app.warnings).toEqual([]);
});

test('a snackbar tells how it ended', async ({ app, page }) => {
  const options = { actionText: 'Undo', hideDelay: 60_000, snackText: 'Gone', message: 'Gone' };
  const open = (name) =>
    page.evaluate(
      ([implementation, given]) =>
        void new (plugin(implementation).SnackBar)().action(given).then((result) => log.push(result)),
      [name, options],
    );
  await open('nativescript-snackbar');
  await page.getByRole('button', { name: 'Undo' }).tap();
  await open('@nativescript-community/ui-material-snackbar');
  await app.settle();
  await app.swipe(page.getByText('Gone'), 'right');
  expect(await page.evaluate(() => log)).toEqual([
    { command: 'Action', reason: 'Action' },
    { action: 'dismiss', command: 'dismiss', reason: 'swipe' },
  ]);
});

test('toasts wait their turn, and leave a snackbar and its action alone', async ({ app, page }) => {
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  const dismissed = await app.page.evaluate(async () => {
    const bars = ['nativescript-snackbar', 'nativescript-material-snackbar'].map(
      (name) => new (plugin(name).SnackBar)(),
    );
    const none = await Promise.all(bars.map((bar) => bar.dismiss()));
    void bars[0].action({ snackText: 'Gone' }).then(({ reason }) => log.push(reason));
    const first = plugin('nativescript-toast').makeText('one');
    first.setGravity(0x30 | 0x01, 0, 0);
    first.show();
    new (plugin('nativescript-toasty').Toasty)('two', 'short', 'center', 'red', 'blue').show();
    new (plugin('@imagene.me/nativescript-toast').Toasty)({ text: 'three' }).show();
    return none.map(({ action }) => action);
  });
  expect(dismissed).toEqual(['None', 'none']);
  const toast = page.locator('.ns-toast:not(.ns-snackbar)');
  await expect(toast).toHaveText('one');
  expect((await toast.boundingBox()).y).toBeLessThan(100);
  await page.clock.runFor(2001);
  await expect(toast).toHaveText('two');
  await expect(toast).toHaveCSS('color', 'rgb(255, 0, 0)');
  await expect(toast).toHaveCSS('background-color', 'rgb(0, 0, 255)');
  await expect(page.getByRole('button', { name: 'Close' })).toBeVisible();
  await page.clock.runFor(1000);
  expect(await page.evaluate(() => log)).toEqual(['Timeout']);
  await page.clock.runFor(1000);
  await expect(toast).toHaveText('three');
});

test("a loading indicator shows its progress, reads Android's options, and can be cancelled", async ({
  app,
  page,
}) => {
  await app.page.evaluate(() =>
    new (plugin('nativescript-loading-indicator').LoadingIndicator)().show({
      progress: 0.5,
      android: {
        details: 'Soon',
        color: 'red',
        cancelable: true,
        cancelListener: () => log.push('cancelled'),
      },
    }),
  );
  await expect(page.getByRole('progressbar')).toHaveJSProperty('value', 0.5);
  await expect(page.getByText('Soon')).toHaveCSS('color', 'rgb(255, 0, 0)');
  await page.touchscreen.tap(10, 10);
  await expect(page.getByText('Soon')).toBeHidden();
  expect(await page.evaluate(() => log)).toEqual(['cancelled']);
});
