import { expect, test } from 'nsweb/testing';
import { join } from 'node:path';
import { ROOT } from '../support/apps.ts';
import { expectAccessibleInBothSchemes } from '../support/axe.ts';

test.use({ appDir: join(ROOT, 'examples/showcase'), mode: 'build' });

test('the home, layouts and controls screens pass axe, and Tab reaches every control', async ({
  app,
  page,
}) => {
  await expectAccessibleInBothSchemes(page);
  for (const name of ['Layouts and styles', 'Controls']) {
    if (name === 'Controls') await app.tap(page.getByRole('button', { name: 'Back' }));
    await page.getByRole('button', { name }).press('Enter');
    await app.settle();
    await expectAccessibleInBothSchemes(page);
  }

  const reached = [];
  for (let stop = 0; stop < 11; stop++) {
    await page.keyboard.press('Tab');
    reached.push(
      await page.evaluate(
        () => document.activeElement.ariaLabel ?? document.activeElement.parentElement.textContent,
      ),
    );
  }
  expect(reached).toEqual([
    'Back',
    'Search',
    'Clear',
    'Working',
    'Level',
    'Date',
    'Month',
    'Day',
    'Year',
    'Password',
    'Note',
  ]);
});
