import { expect, test } from './support/lab.ts';

test('settings keep their values over a reload, apart from those of another app', async ({
  app,
  page,
  appUrl,
}) => {
  const foreign = 'nsweb:org.example.other:settings:name';
  await page.evaluate((key) => {
    localStorage.setItem(key, JSON.stringify({ version: 1, type: 'string', value: 'theirs' }));
    ns.ApplicationSettings.setString('__proto__', '日本語 "🎈"');
    ns.ApplicationSettings.setNumber('far', -Infinity);
    ns.ApplicationSettings.setBoolean('seen', false);
    ns.ApplicationSettings.setString('gone', '');
    ns.ApplicationSettings.remove('gone');
    ns.ApplicationSettings.setNumber('wrong', '1');
  }, foreign);
  expect(app.warnings.join()).toContain('must be a number');
  await app.open(appUrl);
  expect(
    await page.evaluate((key) => {
      const { getString, getNumber, getBoolean, getAllKeys, hasKey, clear } = ns.ApplicationSettings;
      const values = [
        getString('__proto__'),
        getNumber('far'),
        getBoolean('seen', true),
        getString('name', 'none'),
      ];
      const keys = getAllKeys().toSorted();
      clear();
      return [values, keys, hasKey('far'), localStorage.getItem(key) !== null];
    }, foreign),
  ).toEqual([['日本語 "🎈"', -Infinity, false, 'none'], ['__proto__', 'far', 'seen'], false, true]);
});

test('a full, blocked or unreadable store raises a clear error and keeps what was there', async ({
  app: _app,
  page,
}) => {
  const read = () => page.evaluate(() => ns.ApplicationSettings.getString('note'));
  await page.evaluate(() => ns.ApplicationSettings.setString('note', 'kept'));
  await expect(
    page.evaluate(() => ns.ApplicationSettings.setString('note', 'x'.repeat(2e7))),
  ).rejects.toThrow(/could not store "note": the browser's storage for this site is full/);
  expect(await read()).toBe('kept');

  const [{ name }] = (await page.context().storageState()).origins[0].localStorage;
  const overwrite = (text) => page.evaluate((item) => localStorage.setItem(...item), [name, text]);
  await overwrite('{"version":2}');
  await expect(read()).rejects.toThrow(/a newer version of nsweb stored it/);
  await overwrite('{');
  await expect(read()).rejects.toThrow(/damaged. Set it again/);

  await page.evaluate(() => {
    Storage.prototype.getItem = () => {
      throw new DOMException('Access is denied for this document.', 'SecurityError');
    };
  });
  await expect(read()).rejects.toThrow(/the browser blocks storage for this site. Allow/);
});
