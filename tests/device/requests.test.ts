import UPNG from 'upng-js';
import { startApiServer } from '../support/api-server.ts';
import { expect, test } from '../support/lab.ts';

let api;
test.beforeAll(async () => (api = await startApiServer()));
test.afterAll(() => api.stop());

test("bodies, methods and headers are a device's", async ({ app, page }) => {
  const answers = await page.evaluate(async (url) => {
    const form = new FormData();
    form.append('a', '1');
    const byXhr = (body) =>
      new Promise((resolve) => {
        const request = new XMLHttpRequest();
        request.onload = () => resolve(request.responseText);
        request.open('POST', url);
        request.send(body);
      });
    const patched = await ns.Http.request({ url, method: 'patch', content: 'a=1', headers: { Cookie: 'x' } });
    const json = { 'Content-Type': 'application/json' };
    return [
      patched.content.toString(),
      await ns.Http.getString({ url, method: 'POST', content: '{}', headers: json }),
      await (await fetch(url, { method: 'POST', body: form })).text(),
      await byXhr(form),
      await byXhr('a=1'),
      [form.toString(), patched.headers['X-CSRF-TOKEN'], patched.headers['Set-Cookie']],
      await ns.Http.getString(url.replace('//', '//ada:secret@')).catch(String),
      await ns.Http.getString({ url, headers: { 'X-Name': 'Ада' } }).catch(String),
    ];
  }, `${api.origin}/open/echo`);
  const form = 'application/x-www-form-urlencoded a=1';
  expect(answers).toEqual([
    `PATCH ${form}`,
    'POST application/json {}',
    ...Array(3).fill(`POST ${form}`),
    ['a=1', 'c', undefined],
    expect.stringContaining('Authorization header'),
    expect.stringMatching(/X-Name.*encodeURIComponent/),
  ]);
  expect(app.warnings.join()).toMatch(/header Cookie[^]*Set-Cookie/);
});

test('a timeout is for each wait, not for the whole download', async ({ app, page, appUrl }) => {
  await page.clock.install();
  await app.open(appUrl);
  await page.evaluate((url) => {
    const { read } = ReadableStreamDefaultReader.prototype;
    ReadableStreamDefaultReader.prototype.read = function () {
      return (log.push('waits'), read.call(this));
    };
    globalThis.answer = ns.Http.getString({ url, timeout: 100_000 }).catch(String);
  }, `${api.origin}/open/held`);
  await expect.poll(() => api.held.length).toBe(1);
  for (const count of [2, 3, 4]) {
    api.held[0].write('x');
    await page.waitForFunction((wanted) => log.length === wanted, count);
    await page.clock.fastForward(50_000);
  }
  api.held[0].end();
  expect(await page.evaluate(() => answer)).toBe('xxx');
});

test('a request from HTTPS to HTTP is named as that', async ({ app, page, appUrl }) => {
  await page.route('**', async (route) => {
    const url = route.request().url();
    if (!url.startsWith('https://app.test/')) return route.abort();
    return route.fulfill({ response: await route.fetch({ url: url.replace('https://app.test/', appUrl) }) });
  });
  await page.routeWebSocket(/./, () => {});
  await app.open('https://app.test/');
  expect(await page.evaluate(() => ns.Http.getString('http://api.test/').catch(String))).toContain(
    'HTTPS may not call a server on HTTP',
  );
});

test("another site's picture is read if it allows that, and tinted if it does not", async ({
  app,
  page,
  show,
}) => {
  const answers = await page.evaluate(async (origin) => {
    const { ImageSource } = ns;
    const [open, closed] = await Promise.all(
      ['open', 'closed'].map((name) => ImageSource.fromUrl(`${origin}/${name}/a.png`)),
    );
    const attempt = (work) => Promise.resolve().then(work).catch(String);
    open.saveToFile('/temp/a.png', 'png');
    const small = ImageSource.fromFileSync('/temp/a.png').resize(3);
    return [
      ImageSource.fromBase64Sync(open.resize(3).toBase64String('png')).width,
      await attempt(() => closed.toBase64String('png')),
      await attempt(() => small.toBase64String('png')),
      ImageSource.fromBase64Sync(await small.toBase64StringAsync('png')).width,
      ImageSource.fromBase64Sync(btoa('no image')),
      ImageSource.fromBase64Sync('%'),
      ImageSource.fromFileSync(ns.File.fromPath('/temp/empty.png').path),
    ];
  }, api.origin);
  expect(answers).toEqual([
    3,
    expect.stringContaining('CORS'),
    expect.stringContaining('Async'),
    3,
    null,
    null,
    null,
  ]);

  await show(`<Image id="tinted" src="${api.origin}/closed/a.png" tintColor="#3080c0" stretch="fill" />`);
  const shot = UPNG.decode(await page.screenshot({ clip: { x: 100, y: 100, width: 1, height: 1 } }));
  const pixel = new Uint8Array(UPNG.toRGBA8(shot)[0]);
  for (const [index, wanted] of [0x30, 0x80, 0xc0].entries())
    expect(Math.abs(pixel[index] - wanted)).toBeLessThan(3);
  await expect(app.view({ id: 'tinted' })).toBeVisible();
});
