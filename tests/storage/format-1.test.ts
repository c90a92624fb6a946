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

// That release's SQLite read and wrote UTF-16 too. utf16.sql has the files' content.
for (const encoding of ['utf16le', 'utf16be'])
  test(`a database in ${encoding} opens whole, and takes changes`, async ({ app: _app, page }) => {
    const bytes = [...gunzipSync(readFileSync(new URL(`${encoding}.db.gz`, import.meta.url)))];
    await page.evaluate(
      (content) => ns.knownFolders.documents().getFile('a.db').writeSync(Uint8Array.from(content)),
      bytes,
    );
    await order(page, 'sql', `INSERT INTO "na""mes" (name) VALUES ('New')`);
    await thenReload(page, '');
    for (const [query, expected] of [
      [
        `SELECT id || '|' || name || '|' || quote(other) || '|' || size || '|' || town FROM "na""mes" ORDER BY id`,
        [
          '1|Zoë 😀|9007199254740993|5|Tromsø',
          "2||X'00FF'|0|Tromsø",
          '3|Ada|0.1|3|Tromsø',
          '5|New|NULL|3|Tromsø',
        ],
      ],
      [`SELECT id FROM "na""mes" INDEXED BY towns WHERE town = 'Tromsø' AND name = 'Ada'`, [3]],
      ['SELECT * FROM keyed', ['a', 3, 'ÿ', 1, 'Ā', 2]],
      ['SELECT * FROM lines', [40, 'first', 41, 'éNew']],
      ["SELECT * FROM four, five('fox') WHERE four.body MATCH 'fox'", ['rød fox', 'blå fox']],
      ['PRAGMA user_version', [7]],
      ['PRAGMA integrity_check', ['ok']],
    ])
      expect(await order(page, 'sql', query), query).toEqual(expected);
  });
