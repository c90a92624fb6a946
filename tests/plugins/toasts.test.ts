import { expect, test } from './support.ts';

test('every toast is announced as text, in its place, and makes way for the next', async ({ app, page }) => {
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
  }
  await page.clock.runFor(4000);
  await expect(toast).toHaveCount(0);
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
    { action: 'dismiss', reason: 'swipe' },
  ]);
});
