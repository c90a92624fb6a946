import { expect, test } from 'nsweb/testing';
import { join } from 'node:path';
import { nsweb, writeApp } from '../support/apps.ts';
import { hostSite } from '../support/static-host.ts';
import { DATABASE_FILES } from './databases.ts';
import { order, orderWorker, started } from './support.ts';

const POLICY =
  "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; font-src 'self'; img-src 'self' data:; connect-src 'self' blob:; manifest-src 'self'";

test('an installed app has SQLite and its shipped files offline, and after a deploy has removed them', async ({
  page,
}) => {
  const app = writeApp(DATABASE_FILES);
  expect((await nsweb('build', app, '--pwa')).code).toBe(0);
  const host = await hostSite(join(app, 'platforms/web'), { headers: { 'Content-Security-Policy': POLICY } });
  const read = () =>
    page
      .evaluate(async () => {
        const file = (name) => ns.File.fromPath(`~/assets/${name}`);
        Sqlite.copyDatabase('shipped.db');
        return [
          file('data.json').readTextSync(),
          await file('data.json').readText(),
          file('picture.png').readSync()?.[1],
          await orders.sql('SELECT * FROM towns', 'shipped.db'),
        ];
      })
      .catch(String);
  const SHIPPED = ['{"answer":42}', '{"answer":42}', 'P'.charCodeAt(0), ['Oslo']];
  try {
    await page.goto(host.url);
    await order(await started(page), 'all', 'CREATE TABLE t AS SELECT 1');
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    host.folder = app;
    await expect.poll(read).toEqual(SHIPPED);
    host.isDown = true;
    await page.reload();
    await started(page);
    expect(await page.evaluate(() => hadStartedAtOnce)).toBe(true);
    await expect.poll(read).toEqual(SHIPPED);
    expect(await orderWorker(page, 'sql', 'SELECT * FROM t')).toEqual([1]);
  } finally {
    host.stop();
  }
});
