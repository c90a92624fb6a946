import { zipSync } from 'fflate';
import { randomBytes } from 'node:crypto';
import { expect, test } from './support.ts';

test('nativescript-sqlite answers by callback and by promise, and keeps its rows over a reload', async ({
  app,
  page,
  appUrl,
}) => {
  const results = await page.evaluate(async () => {
    const Sqlite = plugin('nativescript-sqlite');
    const db = await new Sqlite('my.db');
    await db.execSQL('PRAGMA foreign_keys = ON');
    await db.execSQL('CREATE TABLE people (id INTEGER PRIMARY KEY, name TEXT, boss REFERENCES people)');
    const ids = [
      await db.execSQL('insert into people (name) values (?)', 'Ann'),
      await db.execSQL('INSERT INTO people (name) VALUES (?)', ["O'Neil"]),
    ];
    db.get('SELECT name FROM people WHERE id = ?', [2], (error, row) => log.push(error, row));
    db.resultType(Sqlite.RESULTSASOBJECT);
    await db.version(3);
    return [
      ids,
      [...log],
      await db.all('SELECT id FROM people'),
      await db.execSQL('UPDATE people SET name = upper(name)'),
      await db.execSQL('INSERT INTO people (boss) VALUES (9)').catch(String),
      Sqlite.exists('my.db'),
      Sqlite.exists('other.db'),
    ];
  });
  expect(results).toEqual([
    [1, 2],
    [null, ["O'Neil"]],
    [{ id: 1 }, { id: 2 }],
    2,
    'Error: FOREIGN KEY constraint failed',
    true,
    false,
  ]);
  await app.settle();
  await app.open(appUrl);
  const kept = await page.evaluate(async () => {
    const db = plugin('@akylas/nativescript-sqlite').openOrCreate('my.db');
    const version = db.getVersion();
    const Sqlite = plugin('nativescript-sqlite');
    Sqlite.copyDatabase(`${ns.knownFolders.documents().path}/my.db`, 'copy.db');
    return [
      version,
      await db.select('SELECT name FROM people'),
      await (await Sqlite('copy.db')).get('SELECT count(*) FROM people'),
    ];
  });
  expect(kept).toEqual([3, [{ name: 'ANN' }, { name: "O'NEIL" }], [2]]);
});

test('only what a transaction commits is stored', async ({ app, page, appUrl }) => {
  await page.evaluate(async () => {
    const db = plugin('@nativescript-community/sqlite').openOrCreate('t.db');
    const add = (n) => db.execute('INSERT INTO t VALUES (?)', n);
    await db.execute('CREATE TABLE t (n)');
    await db.transaction(() => add(1));
    await db.transaction(() => add(2).then(() => db.execute('nonsense'))).catch(() => {});
    await db.transaction((cancel) => add(3).then(cancel));
    await new Promise((resolve) => setTimeout(resolve));
    await new Promise((resolve) => db.transaction(() => add(4).then(() => new Promise(resolve))));
  });
  await app.settle();
  await app.open(appUrl);
  expect(
    await page.evaluate(() =>
      plugin('@nativescript-community/sqlite').openOrCreate('t.db').selectArray('SELECT n FROM t'),
    ),
  ).toEqual([[1]]);
});

test('couchbase, secure storage and localstorage keep their values, each apart from the others', async ({
  app,
  page,
  appUrl,
}) => {
  await page.evaluate(async () => {
    const db = new (plugin('nativescript-couchbase-plugin').Couchbase)('pets');
    for (const [name, age] of [
      ['Rex', 3],
      ['Tom', 9],
      ['Rio', 5],
    ])
      db.createDocument({ name, age }, name.toLowerCase());
    db.updateDocument('rex', { age: 7 });
    await new (plugin('nativescript-secure-storage').SecureStorage)().set({ key: 'token', value: 's' });
    const storage = plugin('nativescript-localstorage');
    storage.setItem('gone', 1);
    storage.clear();
    ns.ApplicationSettings.clear();
    storage.setItemObject('user', { id: 1 });
  });
  expect(app.warnings.join()).toContain('unencrypted');
  await app.settle();
  await app.open(appUrl);
  const kept = await page.evaluate(() => {
    const db = new (plugin('nativescript-couchbase').Couchbase)('pets');
    db.createView('byAge', '1', (pet, emitter) => emitter.emit(pet.age, pet.name));
    const storage = plugin('nativescript-localstorage');
    return [
      db.query({
        select: [],
        where: [{ property: 'name', comparison: 'like', value: 'R%' }],
        order: [{ property: 'age', direction: 'desc' }],
      }),
      db.query({}).map(({ name }) => name),
      db.executeQuery('byAge', { limit: 2 }),
      new (plugin('@nativescript/secure-storage').SecureStorage)().getSync({ key: 'token' }),
      storage.length,
      localStorage.getItem('user'),
    ];
  });
  expect(kept).toEqual([
    [
      { id: 'rex', name: 'Rex', age: 7 },
      { id: 'rio', name: 'Rio', age: 5 },
    ],
    ['Rex', 'Tom', 'Rio'],
    ['Rio', 'Rex'],
    's',
    1,
    { id: 1 },
  ]);
});

test('a folder comes out of a zip as it went in', async ({ app }) => {
  const text = await app.page.evaluate(async () => {
    const { Zip } = plugin('@nativescript/zip');
    const folder = ns.knownFolders.temp().getFolder('in');
    folder.getFolder('deep').getFile('a.txt').writeTextSync('é');
    const directory = await Zip.unzip({ archive: await Zip.zip({ directory: folder.path }) });
    return ns.File.fromPath(`${directory}/in/deep/a.txt`).readText();
  });
  expect(text).toBe('é');
});

test('a small archive of hundreds of megabytes is refused by name', async ({ app }) => {
  const bytes = Buffer.from(zipSync({ 'noise.bin': randomBytes(400_000) }));
  // The size that the archive's index gives.
  bytes.writeUInt32LE(400e6, bytes.lastIndexOf('PK\x01\x02') + 24);
  const unpacking = app.page.evaluate((given) => {
    ns.File.fromPath('/temp/big.zip').writeSync(Uint8Array.from(atob(given), (each) => each.charCodeAt(0)));
    return plugin('@nativescript/zip').Zip.unzip({ archive: '/temp/big.zip' });
  }, bytes.toString('base64'));
  await expect(unpacking).rejects.toThrow('/temp/big.zip holds more than 250 MB');
});

test("a second tab opens the app's shipped database, and each tab sees the other's rows", async ({
  app,
  page,
  context,
  appUrl,
}) => {
  const other = await context.newPage();
  await other.goto(appUrl);
  await other.waitForFunction(() => globalThis.plugin);
  const run = (tab, sql) =>
    tab.evaluate(async (text) => {
      const Sqlite = plugin('nativescript-sqlite');
      if (!Sqlite.exists('shipped.db')) Sqlite.copyDatabase('shipped.db');
      return (await (globalThis.db ??= new Sqlite('shipped.db')).then((db) => db.all(text))).flat();
    }, sql);
  await run(page, "INSERT INTO towns VALUES ('Bergen')");
  await other.waitForFunction(() => plugin('nativescript-sqlite').exists('shipped.db'));
  await expect.poll(() => run(other, 'SELECT * FROM towns')).toEqual(['Oslo', 'Bergen']);
  await run(other, "INSERT INTO towns VALUES ('Bodø')");
  await expect.poll(() => run(app.page, 'SELECT * FROM towns')).toEqual(['Oslo', 'Bergen', 'Bodø']);
  expect(await run(page, 'PRAGMA integrity_check')).toEqual(['ok']);
});

test("a font icon plugin reads the app's stylesheet", async ({ app }) => {
  const glyph = await app.page.evaluate(async () => {
    const { FontIcon, fonticon } = plugin('@nativescript-community/fonticon');
    FontIcon.paths = { fa: './icons.css' };
    await FontIcon.loadCss();
    return fonticon('fa-glass');
  });
  expect(glyph).toBe('\uf000');
});
