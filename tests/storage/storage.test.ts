import fc from 'fast-check';
import { expect, test } from 'nsweb/testing';
import { openTab, order, orderWorker, started, storageApp, thenReload } from './support.ts';

test.use(storageApp);

test('what is written in suspend and exit outlives a reload, a navigation and a closed tab', async ({
  context,
  appUrl,
}) => {
  const leavings = [(page) => page.reload(), (page) => page.goto('about:blank'), () => {}];
  let expected = '';
  for (const leave of leavings) {
    const page = await openTab(context, appUrl);
    await page.evaluate(() => {
      for (const event of ['suspend', 'exit'])
        ns.Application.on(event, () => orders.append('log', `${event};`));
    });
    await leave(page);
    await Promise.all([page.waitForEvent('close'), page.close({ runBeforeUnload: true })]);
    const reader = await openTab(context, appUrl);
    await expect.poll(() => order(reader, 'list')).toEqual({ log: (expected += 'suspend;exit;') });
    await reader.close();
  }
});

test('a write of megabytes just before a reload is whole, and leaves no journal', async ({
  app: _app,
  page,
}) => {
  await thenReload(page, `orders.write('big', 'é\\n\\0'.repeat(700_000)); orders.append('big', 'end')`);
  expect(await page.evaluate(() => orders.list().big === `${'é\n\0'.repeat(700_000)}end`)).toBe(true);
  expect((await page.context().storageState()).origins.flatMap((each) => each.localStorage)).toEqual([]);
});

test('the browser is told to ask before leaving only while more waits than the journal holds', async ({
  app: _app,
  page,
}) => {
  const asks = await page.evaluate(async () => {
    const wouldAsk = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));
    orders.write('small', 'x');
    const small = wouldAsk();
    const writing = orders.writeAsync('huge', 'x'.repeat(12e6));
    const huge = wouldAsk();
    await writing;
    return [small, huge, wouldAsk()];
  });
  expect(asks).toEqual([false, true, false]);
});

test('a tab that has not yet heard of a file neither empties it nor writes over its lines', async ({
  context,
  appUrl,
}) => {
  const [a, b] = [await openTab(context, appUrl), await openTab(context, appUrl)];
  await b.addInitScript(() => {
    BroadcastChannel = Object;
    addEventListener('storage', (event) => event.stopImmediatePropagation());
  });
  await thenReload(b, '');
  await order(a, 'writeAsync', 'list', 'apples;');
  expect(await order(b, 'list')).toEqual({});
  await b.evaluate(() => (orders.open('list'), orders.append('list', 'pears;')));
  for (const tab of [a, b]) await expect.poll(() => order(tab, 'list')).toEqual({ list: 'apples;pears;' });
});

test('a write that the browser refuses is reported and undone', async ({ app, page }) => {
  await order(page, 'writeAsync', 'note', 'kept');
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('The quota is exceeded', 'QuotaExceededError');
    };
  });
  await expect(order(page, 'writeAsync', 'note', 'lost')).rejects.toThrow(/note could not be stored.*quota/);
  await expect.poll(() => order(page, 'list')).toEqual({ note: 'kept' });
  expect(app.errors.splice(0)).toHaveLength(1);
  await thenReload(page, '');
  expect(await order(page, 'list')).toEqual({ note: 'kept' });
});

test('a full quota undoes the one write that does not fit, once, even from the journal', async ({
  app,
  page,
  context,
  appUrl,
}) => {
  const devtools = await context.newCDPSession(page);
  await devtools.send('Storage.overrideQuotaForOrigin', { origin: new URL(appUrl).origin, quotaSize: 1e6 });
  await page.evaluate(() => {
    // Random, since the browser compresses what it stores.
    const bytes = Uint8Array.from({ length: 2e6 }, () => Math.random() * 256);
    ns.Application.on('suspend', () => {
      orders.write('before', 'kept');
      ns.knownFolders.documents().getFile('big').writeSync(bytes);
      orders.write('after', 'kept');
    });
  });
  await thenReload(page, '');
  await order(page, 'writeAsync', 'later', 'kept');
  await thenReload(page, '');
  expect(await order(page, 'list')).toEqual({ before: 'kept', big: '', after: 'kept', later: 'kept' });
  expect(app.errors.splice(0).map(String)).toEqual([expect.stringMatching(/big could not be stored.*quota/)]);
});

test('a worker shares files, assets and settings with its page, in the order of their messages', async ({
  app: _app,
  page,
}) => {
  const seen = await page.evaluate(async () => {
    orders.write('log', 'page;');
    orders.set('name', 'first');
    await inWorker('append', 'log', 'worker;');
    const log = orders.list().log;
    orders.set('name', 'second');
    const name = await inWorker('get', 'name');
    await inWorker('set', 'name', 'third');
    await inWorker('writeAsync', 'other', 'stored');
    return [log, name, orders.get('name'), await inWorker('read', '~/assets/marked.txt')];
  });
  expect(seen).toEqual(['page;worker;', 'second', 'third', 'café При']);
  await thenReload(page, '');
  expect(await order(page, 'list')).toEqual({ log: 'page;worker;', other: 'stored' });
});

test("the app's localStorage neither lists nor clears its settings", async ({ app: _app, page }) => {
  const seen = await page.evaluate(() => {
    orders.set('token', 'kept');
    const uuid = ns.Device.uuid;
    localStorage.setItem('a', '1');
    localStorage.b = 2;
    const before = [localStorage.length, { ...localStorage }, localStorage.key(2)];
    localStorage.clear();
    return [...before, localStorage.length, orders.get('token'), localStorage['nsweb:uuid:sample'] === uuid];
  });
  expect(seen).toEqual([2, { a: '1', b: '2' }, null, 0, 'kept', true]);
});

test('the first write asks the browser to keep the data, and a refusal is told', async ({
  app: _app,
  page,
}) => {
  const told = page.waitForEvent('console', (message) => message.text().includes('may delete'));
  const asked = await page.evaluate(() => {
    let count = 0;
    navigator.storage.persist = async () => (count++, false);
    const before = (orders.list(), count);
    orders.write('a', 'b');
    orders.set('a', 'b');
    return [before, count];
  });
  expect(asked).toEqual([0, 1]);
  await told;
});

test("files in the app's folder keep their byte-order marks, and what is written there is kept", async ({
  app: _app,
  page,
}) => {
  const bytes = await page.evaluate(() => [...ns.File.fromPath('~/assets/wide.txt').readSync()]);
  expect(Buffer.from(bytes)).toEqual(Buffer.from('\ufeffcafé', 'utf16le'));
  await thenReload(page, `ns.File.fromPath('~/assets/marked.txt').appendTextSync('!')`);
  expect(await order(page, 'read', '~/assets/marked.txt')).toBe('café При!');
});

test('files and settings as the first release stored them open whole, and take changes', async ({
  app: _app,
  page,
}) => {
  await page.evaluate(async () => {
    localStorage.setItem('nsweb:sample:settings:name', '{"version":1,"type":"string","value":"Ada"}');
    const opening = indexedDB.open('nsweb:files:sample');
    opening.onupgradeneeded = () => {
      const store = opening.result.createObjectStore('entries');
      store.put(1, 'format');
      store.put({ modified: 4 }, '/documents/empty');
      store.put({ modified: 5 }, '/documents/notes');
      store.put({ bytes: new Uint8Array(), modified: 5 }, '/documents/implied/file');
      store.put({ bytes: new Uint8Array([104, 105]), modified: 6 }, '/documents/notes/é.txt');
    };
    await new Promise((resolve) => (opening.onsuccess = resolve));
  });
  await thenReload(page, '');
  expect(await page.evaluate(() => +ns.File.fromPath('/documents/notes/é.txt').lastModified)).toBe(6);
  await thenReload(page, `ns.Folder.fromPath('/documents/notes').renameSync('moved')`);
  expect(await order(page, 'read', '/documents/moved/é.txt')).toBe('hi');
  expect(await order(page, 'get', 'name')).toBe('Ada');
  for (const name of ['empty', 'implied'])
    expect(await page.evaluate((path) => ns.Folder.exists(path), `/documents/${name}`)).toBe(true);
});

test('two tabs and a worker lose nothing through random changes, reloads and closes', async ({
  context,
  appUrl,
}) => {
  test.slow();
  const name = fc.constantFrom('a', 'b', 'c');
  const steps = fc.sample(
    fc.record({
      who: fc.constantFrom(0, 1, 'worker'),
      what: fc.constantFrom('write', 'append', 'append', 'open', 'rename', 'remove', 'race'),
      file: name,
      to: name,
      next: fc.constantFrom('stay', 'stay', 'stay', 'stay', 'reload', 'close'),
    }),
    { seed: 13, numRuns: 70 },
  );
  const tabs = [await openTab(context, appUrl), await openTab(context, appUrl)];
  const model = {};
  for (const [index, { who, what, file, to, next }] of steps.entries()) {
    const text = `${index};`;
    const at = who === 'worker' ? 0 : who;
    if (what === 'rename' && (to in model || to === file)) continue;
    let args = [what, file, what === 'rename' ? to : text];
    model[file] ??= '';
    if (what === 'race') {
      // The same text from each, since their order is not promised.
      args = ['append', file, text];
      await Promise.all([order(tabs[0], ...args), order(tabs[1], ...args), orderWorker(tabs[0], ...args)]);
      model[file] += text.repeat(4);
    } else if (what === 'write') model[file] = text;
    else if (what === 'append') model[file] += text;
    else if (what === 'rename') model[to] = model[file];
    if (what === 'rename' || what === 'remove') delete model[file];

    const work = who === 'worker' ? '' : `orders.${args[0]}(...${JSON.stringify(args.slice(1))})`;
    if (who === 'worker') await orderWorker(tabs[0], ...args);
    if (next === 'reload') await thenReload(tabs[at], work);
    else await tabs[at].evaluate(work);
    if (next === 'close') {
      await tabs[at].close();
      tabs[at] = await openTab(context, appUrl);
    }
    const views = () => Promise.all([...tabs.map((tab) => order(tab, 'list')), orderWorker(tabs[0], 'list')]);
    await expect.poll(views, { message: `step ${index}`, intervals: [20] }).toEqual([model, model, model]);
  }
  await tabs[1].close();
  await tabs[0].reload();
  expect(await order(await started(tabs[0]), 'list')).toEqual(model);
});
