import fc from 'fast-check';
import { expect, test } from 'nsweb/testing';
import { databaseApp } from './databases.ts';
import { openTab, order, orderWorker, started, thenReload } from './support.ts';

test.use(databaseApp);

const TABLE = 'CREATE TABLE t (v)';
const insert = (value) => `INSERT INTO t VALUES (${value})`;
const rows = (tab) => order(tab, 'sql', 'SELECT v FROM t');

/** Reloads in the very task in which the last of the statements is answered. */
async function answeredThenReload(page, call) {
  await Promise.all([page.waitForEvent('load'), page.evaluate(`void ${call}.then(() => location.reload())`)]);
  await started(page);
}

test('has what a device has, and runs at once', async ({ app: _app, page }) => {
  expect(await page.evaluate(() => hadStartedAtOnce)).toBe(true);
  const cases = [
    [
      "CREATE VIRTUAL TABLE f4 USING fts4(body); INSERT INTO f4 VALUES ('red fox'); SELECT docid FROM f4 WHERE body MATCH 'fo*'",
      [1],
    ],
    [
      "CREATE VIRTUAL TABLE f5 USING fts5(body); INSERT INTO f5 VALUES ('red fox'); SELECT highlight(f5, 0, '[', ']') FROM f5('fox')",
      ['red [fox]'],
    ],
    [
      'CREATE VIRTUAL TABLE r USING rtree(id, a, b); INSERT INTO r VALUES (7, 1, 3); SELECT id FROM r WHERE a < 2',
      [7],
    ],
    [
      `SELECT '{"a":[1,2]}' ->> '$.a[1]', "quoted", 4294967296 * 2, 1.5, 'é' || char(0) || '😀'`,
      [2, 'quoted', 2 ** 33, 1.5, 'é\0😀'],
    ],
    [
      "SELECT column1 FROM (VALUES ('b'), ('Z'), ('É'), ('a')) ORDER BY 1 COLLATE LOCALIZED",
      ['a', 'b', 'É', 'Z'],
    ],
    ["SELECT abs(unixepoch() - unixepoch('now', 'localtime', 'utc')) < 2, unixepoch() > 1.7e9", [1, 1]],
    [
      `${TABLE}; ATTACH 'b.db' AS b; CREATE TABLE b.u (v); BEGIN; ${insert(1)}; INSERT INTO u VALUES (2); COMMIT; SELECT * FROM t, u`,
      [1, 2],
    ],
    [`SAVEPOINT s; ${insert(2)}; ROLLBACK TO s; RELEASE s; SELECT * FROM t`, [1]],
    [
      "PRAGMA journal_mode=WAL; PRAGMA locking_mode=EXCLUSIVE; VACUUM; VACUUM INTO 'backup.db'; PRAGMA integrity_check",
      ['ok'],
    ],
  ];
  for (const [script, expected] of cases) {
    const statements = script.split('; ');
    await order(page, 'all', ...statements.slice(0, -1));
    expect(await order(page, 'sql', statements.at(-1)), script).toEqual(expected);
  }
  expect(await order(page, 'sql', 'SELECT random()')).not.toEqual(
    await orderWorker(page, 'sql', 'SELECT random()'),
  );
  const bound = await page.evaluate(() =>
    plugins.community.openOrCreate(':memory:').getArray('SELECT ?, hex(?), ?', [true, [1, 255], 2 ** 40]),
  );
  expect(bound).toEqual(['true', '01FF', 2 ** 40]);
  await page.evaluate(async () => {
    // By the rule of Vue's `reactive`.
    const reactive = (value) =>
      /Object|Array\]/.test(Object.prototype.toString.call(value).slice(8)) && !ArrayBuffer.isView(value)
        ? new Proxy(value, { get: (target, key) => reactive(target[key]) })
        : value;
    await reactive(await new Sqlite('b.db')).execSQL('INSERT INTO u VALUES (3)');
    await inWorker('sql', 'INSERT INTO u VALUES (4)', 'b.db');
  });
  await thenReload(page, '');
  expect(await order(page, 'sql', 'SELECT * FROM u', 'b.db')).toEqual([2, 3, 4]);
  expect(await order(page, 'sql', 'SELECT * FROM t', 'backup.db')).toEqual([1]);
});

test('a database is a file: copied, renamed, replaced while open, shipped, damaged', async ({
  app: _app,
  page,
}) => {
  const seen = await page.evaluate(async () => {
    const file = (name) => ns.knownFolders.documents().getFile(name);
    await orders.all('CREATE TABLE t (v)', 'INSERT INTO t VALUES (1)');
    // Another database with the same counts in its header.
    for (const text of ['CREATE TABLE u (w)', 'INSERT INTO u VALUES (2)']) await orders.sql(text, 'b.db');
    await file('a.db').copy(file('copy.db').path);
    file('a.db').writeSync(file('b.db').readSync());
    file('b.db').renameSync('moved.db');
    const altered = (name, fields) => file(name).writeSync(Object.assign(file('copy.db').readSync(), fields));
    altered('wal.db', { 18: 2, 19: 2 });
    altered('wide.db', { 59: 2 });
    file('text.db').writeTextSync('This is no database. '.repeat(9));
    await orders.sql("INSERT INTO towns VALUES ('Bergen')", '~/shipped.db');
    const read = (table, name) => orders.sql(`SELECT * FROM ${table}`, name).catch(({ message }) => message);
    return Promise.all([
      read('u'),
      read('t', 'wal.db'),
      read('t', 'wide.db'),
      read('t', 'text.db'),
      file('copy.db').size,
    ]);
  });
  expect(seen).toEqual([
    [2],
    [1],
    expect.stringContaining('wide.db keeps its text as UTF-16, and could not be converted'),
    'file is not a database',
    8192,
  ]);
  await thenReload(page, '');
  expect(await order(page, 'sql', 'SELECT * FROM t', 'copy.db')).toEqual([1]);
  expect(await order(page, 'sql', 'SELECT * FROM u', 'moved.db')).toEqual([2]);
  expect(await order(page, 'sql', 'SELECT * FROM towns', '~/shipped.db')).toEqual(['Oslo', 'Bergen']);
});

test('an answered commit of any size outlives a reload, suspend and a terminated worker', async ({
  app: _app,
  page,
}) => {
  await order(page, 'all', TABLE, 'CREATE TABLE big (b)', 'BEGIN', insert("'rolled back'"));
  await order(page, 'close');
  const grow = `'INSERT INTO big VALUES (randomblob(8e6))'`;
  await answeredThenReload(
    page,
    `orders.all(${grow}, '${insert(1)}', '${insert(2)}', 'BEGIN', '${insert(0)}')`,
  );
  await page.evaluate(`ns.Application.on('suspend', () => orders.all('${insert(3)}', '${insert(4)}'))`);
  await rows(page);
  await thenReload(page, '');
  await answeredThenReload(page, `inWorker('send', ${grow}, '${insert(5)}', '${insert(6)}').then(terminate)`);
  expect(await rows(page)).toEqual([1, 2, 3, 4, 5, 6]);
  expect(await order(page, 'sql', 'SELECT length(b) FROM big')).toEqual([8e6, 8e6]);
  // The worker's message brings its lock back, so the page's callback is called at once.
  const id = await page.evaluate(async (text) => {
    const database = await orders.connection();
    await inWorker('sql', text);
    let given;
    database.execSQL(text, (_, each) => (given = each));
    return given;
  }, insert(7));
  expect(id).toBe(8);
  expect(await order(page, 'sql', 'PRAGMA integrity_check')).toEqual(['ok']);
});

test('a commit too large for the last moment is never answered, and the next start says so', async ({
  app,
  page,
}) => {
  await order(page, 'all', TABLE);
  await thenReload(
    page,
    `ns.Application.on('exit', () => orders.sql('${insert('randomblob(8e6)')}').then(() => (sessionStorage.answered = 1)))`,
  );
  await expect
    .poll(() => app.errors.map(String))
    .toEqual([expect.stringContaining('a.db was begun as the app last closed')]);
  app.errors.length = 0;
  expect([await rows(page), await page.evaluate(() => sessionStorage.answered)]).toEqual([[], undefined]);
});

test("a write waits for another's transaction, or gets the busy error; a read never waits", async ({
  context,
  appUrl,
}) => {
  const [a, b] = [await openTab(context, appUrl), await openTab(context, appUrl)];
  await order(a, 'all', TABLE, insert(1), 'BEGIN', insert(2));
  await expect.poll(() => rows(b).catch(String)).toEqual([1]);
  const waiting = order(b, 'all', insert(3));
  await orderWorker(a, 'sql', 'PRAGMA busy_timeout=100');
  await expect(orderWorker(a, 'sql', insert(0))).rejects.toThrow(/database is locked.*a\.db/);
  // Another database of that tab is not held up.
  await orderWorker(a, 'sql', TABLE, 'other.db');
  await order(a, 'sql', 'COMMIT');
  await waiting;
  // The page's statement waits for the worker, which must still get the message that ends its transaction.
  await orderWorker(a, 'all', 'PRAGMA busy_timeout=30000', 'BEGIN');
  await a.evaluate(async () => {
    const deleting = (await orders.connection()).execSQL('DELETE FROM t WHERE v = 0');
    await inWorker('all', 'INSERT INTO t VALUES (0)', 'COMMIT');
    await deleting;
  });
  await order(b, 'all', 'BEGIN', insert(0));
  await order(a, 'sql', 'PRAGMA busy_timeout=100');
  await expect(order(a, 'sql', insert(0))).rejects.toThrow('database is locked');
  await b.close();
  await order(a, 'all', 'PRAGMA busy_timeout=30000', insert(4));
  expect(await rows(a)).toEqual([1, 2, 3, 4]);
});

test('a commit that the quota refuses fails, and the database goes on', async ({ page, context, appUrl }) => {
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  // Before the app's first write, since the browser remembers the room that it found then.
  const devtools = await context.newCDPSession(page);
  await devtools.send('Storage.overrideQuotaForOrigin', { origin: new URL(appUrl).origin, quotaSize: 2e6 });
  await page.goto(appUrl);
  await order(await started(page), 'all', TABLE, insert(1));
  await expect(order(page, 'sql', insert('randomblob(6e6)'))).rejects.toThrow(
    /a\.db could not be stored.*quota/,
  );
  await order(page, 'sql', insert(2));
  await thenReload(page, '');
  expect([await rows(page), await order(page, 'sql', 'PRAGMA integrity_check')]).toEqual([[1, 2], ['ok']]);
  expect(errors).toHaveLength(1);
});

test('two tabs and a worker lose no answered commit through random work, closes, reloads and terminations', async ({
  context,
  appUrl,
}) => {
  test.slow();
  const actor = fc.constantFrom(0, 1, 'worker');
  const steps = fc.sample(
    fc.record({
      // Those of one step run at the same time.
      acts: fc.uniqueArray(
        fc.record({
          who: actor,
          what: fc.constantFrom(
            'insert',
            'insert',
            'delete',
            'commit',
            'commit',
            'rollback',
            'close',
            'vacuum',
          ),
          bytes: fc.constantFrom(1, 1, 5000, 70_000, 2_100_000),
        }),
        { minLength: 1, selector: ({ who }) => who },
      ),
      ender: actor,
      ending: fc.constantFrom('none', 'none', 'none', 'reload', 'close'),
      endsInTransaction: fc.boolean(),
    }),
    { seed: 24, numRuns: 20 },
  );
  const tabs = [await openTab(context, appUrl), await openTab(context, appUrl)];
  const tell = (who, ...args) =>
    who === 'worker' ? orderWorker(tabs[0], ...args) : order(tabs[who], ...args);
  await tell(
    0,
    'all',
    'CREATE TABLE t (v, filler)',
    'CREATE INDEX i ON t (v)',
    'CREATE TABLE total AS SELECT 0 AS n',
  );
  await expect.poll(() => tell(1, 'sql', 'SELECT n FROM total').catch(String)).toEqual([0]);
  const model = { rows: new Set(), total: 0 };
  let count = 0;

  async function act({ who, what, bytes }) {
    const [id, oldest] = [++count, [...model.rows][0] ?? 0];
    const add = `INSERT INTO t VALUES (${id}, randomblob(${bytes}))`;
    await tell(who, 'sql', 'PRAGMA busy_timeout=60000');
    if (what === 'vacuum') return tell(who, 'sql', 'VACUUM');
    if (what === 'delete')
      return tell(who, 'sql', `DELETE FROM t WHERE v = ${oldest}`).then(() => model.rows.delete(oldest));
    if (what === 'insert') return tell(who, 'sql', add).then(() => model.rows.add(id));
    // What it read must still be true when it writes.
    await tell(who, 'all', 'BEGIN', add);
    const [total] = await tell(who, 'sql', 'SELECT n FROM total');
    await tell(who, 'sql', `UPDATE total SET n = ${total + 1}`);
    await (what === 'close' ? tell(who, 'close') : tell(who, 'sql', what));
    if (what === 'commit') model.total += model.rows.add(id) && 1;
  }

  for (const [index, { acts, ender, ending, endsInTransaction }] of steps.entries()) {
    await Promise.all(acts.map(act));
    if (ending !== 'none') {
      if (endsInTransaction) await tell(ender, 'all', 'PRAGMA busy_timeout=60000', 'BEGIN', 'DELETE FROM t');
      if (ender === 'worker') await tabs[0].evaluate(() => terminate());
      else if (ending === 'reload') await thenReload(tabs[ender], '');
      else tabs[ender] = await tabs[ender].close().then(() => openTab(context, appUrl));
    }
    // Only now and then, so that most steps begin with a tab that has not caught up.
    if (index % 10 < 9) continue;
    const expected = [...[...model.rows].sort((a, b) => a - b), model.total, 'ok'];
    const query =
      'SELECT * FROM (SELECT v FROM t ORDER BY v) UNION ALL SELECT n FROM total UNION ALL SELECT * FROM pragma_integrity_check';
    for (const who of [0, 1, 'worker'])
      await expect
        .poll(() => tell(who, 'sql', query), { message: `step ${index}, ${who}` })
        .toEqual(expected);
  }
});
