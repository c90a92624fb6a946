// Runs the example in the manual's page on web implementations.
import { expect, test } from 'nsweb/testing';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { appOf, ROOT } from '../support/apps.ts';

const blocks = [...readFileSync(join(ROOT, 'docs/plugins.md'), 'utf8').matchAll(/```\w+\n([^]*?)```/g)].map(
  ([, code]) => code,
);

test.use(
  appOf({
    'web-plugins/nativescript-meter.ts': blocks.find((code) => code.includes('class Meter')),
    'app/app-root.xml': blocks.find((code) => code.includes('<m:Meter')),
  }),
);

test("an app's own web implementation of a view is laid out and follows its properties", async ({
  app,
  page,
}) => {
  await expect(page.getByRole('meter')).toHaveJSProperty('value', 0.4);
  expect(await page.getByRole('meter').boundingBox()).toEqual({ x: 0, y: 0, width: 390, height: 20 });
  expect(app.warnings).toEqual([]);
});
