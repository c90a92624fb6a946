import { expect, test } from 'nsweb/testing';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { databaseApp } from './databases.ts';
import { order, started, thenReload } from './support.ts';

test.use(databaseApp);

// The fixture is all that a browser held after the release of format 1 had run, with two writes still in its journal.
test('what was stored in format 1 opens whole, and takes changes', async ({ page, appUrl }) => {
  const stored = JSON.parse(gunzipSync(readFileSync(new URL('format-1.json.gz', import.meta.url))));
  await page.route('**/blank', (route) => route.fulfill({ contentType: 'text/html', body: '' }));
  await page.goto(`${appUrl}blank`);
  await page.evaluate(async ({ items, records }) => {
    Object.assign(localStorage, items);
    const opening = indexedDB.open('nsweb:files:sample');
    opening.onupgradeneeded = () => {
      const store = opening.result.createObjectStore('entries');
      for (const [key, value] of records)
        store.put(value.bytes ? { ...value, bytes: Uint8Array.from(value.bytes) } : value, key);
    };
    await new Promise((resolve) => (opening.onsuccess = resolve));
  }, stored);
  await page.goto(appUrl);
  await started(page);
  const read = () =>
    page.evaluate(async () => ({
      a: await orders.sql('SELECT v FROM t'),
      b: await orders.sql('SELECT v FROM t', 'b.db'),
      found: await orders.sql("SELECT body FROM words WHERE body MATCH 'fox'"),
      version: plugins.community.openOrCreate('a.db').getVersion(),
      log: ns.knownFolders.documents().getFile('log').readTextSync(),
      count: ns.ApplicationSettings.getNumber('count'),
      pet: new plugins.couchbase.Couchbase('pets').getDocument('rex'),
      items: { ...plugins.storage },
      token: new plugins.secure.SecureStorage().getSync({ key: 'token' }),
    }));
  const expected = {
    a: ['stored'],
    b: ['stored', 'noted'],
    found: ['red fox'],
    version: 7,
    log: 'stored;noted;',
    count: 3,
    pet: { id: 'rex', name: 'Rex' },
    items: { name: 'Ada', user: { id: 1 } },
    token: 'secret',
  };
  expect(await read()).toEqual(expected);
  await order(page, 'sql', "INSERT INTO t VALUES ('new')");
  await thenReload(page, `localStorage.removeItem('name'); localStorage.added = 1`);
  expect(await read()).toEqual({ ...expected, a: ['stored', 'new'], items: { user: { id: 1 }, added: '1' } });
  // Another app of the origin still has the bare keys, and nothing that this one has added.
  await page.evaluate(() => localStorage.clear());
  await page.goto(`${appUrl}blank`);
  expect(
    await page.evaluate(() =>
      Object.keys(localStorage)
        .filter((key) => !key.startsWith('nsweb:'))
        .sort(),
    ),
  ).toEqual(['name', 'user']);
});
