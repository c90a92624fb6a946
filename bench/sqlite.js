// What a commit costs in a database of a given size.
import assert from 'node:assert/strict';
import { siteUrl } from './sites.js';

const COMMITS = 50;

/** Runs in the page. */
async function timeCommits([kilobytes, commits]) {
  const database = await openDatabase();
  const run = (sql) => Promise.all([database.execSQL(sql), whenStored()]);
  await run(
    `CREATE TABLE t AS WITH n(i) AS (VALUES (1) UNION ALL SELECT i + 1 FROM n LIMIT ${kilobytes}) SELECT randomblob(1000) FROM n`,
  );
  const start = performance.now();
  for (let count = 0; count < commits; count++) await run('INSERT INTO t VALUES (randomblob(100))');
  return { ms: (performance.now() - start) / commits, rows: await database.get('SELECT count(*) FROM t') };
}

/** @returns {import('./works.js').Measure} */
export const commit =
  (megabytes) =>
  async ({ page }) => {
    await page.goto(await siteUrl('nsweb-sqlite'));
    await page.waitForFunction(() => globalThis.openDatabase);
    const { ms, rows } = await page.evaluate(timeCommits, [megabytes * 1000, COMMITS]);
    assert.deepEqual(rows, [megabytes * 1000 + COMMITS]);
    return ms;
  };
