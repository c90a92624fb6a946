import { startApiServer } from '../support/api-server.ts';
import { serve } from '../support/apps.ts';
import { appPath, expect, test } from '../support/lab.ts';

let api;
test.beforeAll(async () => (api = await startApiServer()));
test.afterAll(() => api.stop());

test('Http sends and reads text, JSON, images and files', async ({ app }) => {
  const answers = await app.page.evaluate(async (origin) => {
    const { Http } = ns;
    const posted = await Http.request({
      url: `${origin}/open`,
      method: 'POST',
      headers: { 'X-Token': 't' },
      content: 'é',
    });
    const file = await Http.getFile(`${origin}/open/a.png`);
    return {
      posted: [posted.statusCode, posted.headers['X-Answer'], posted.content.toJSON()],
      missing: (await Http.request({ url: `${origin}/open/missing`, method: 'GET' })).statusCode,
      json: (await Http.getJSON(`${origin}/open?a=1`)).url,
      image: (await Http.getImage(`${origin}/open/a.png`)).width,
      file: [file.name, ns.ImageSource.fromFileSync(file.path).height],
      late: await Http.request({ url: `${origin}/open/never`, method: 'GET', timeout: 50 }).catch(String),
    };
  }, api.origin);
  expect(answers).toEqual({
    posted: [200, 'yes', { url: '/open', method: 'POST', body: 'é', token: 't' }],
    missing: 404,
    json: '/open?a=1',
    image: 6,
    file: ['a.png', 4],
    late: expect.stringContaining('timed out after 50 ms'),
  });
});

test('a request that CORS blocks names the proxy, which lets it through', async ({ app, page }) => {
  const ask = () =>
    page.evaluate(
      (url) =>
        Promise.all([
          ns.Http.getJSON(url).catch(String),
          fetch(url, { method: 'POST', body: 'sent' }).then((response) => response.json(), String),
        ]),
      `${api.origin}/closed?a=1`,
    );
  const advice = expect.stringMatching(new RegExp(`CORS.*nsweb dev --proxy ${api.origin}`));
  expect(await ask()).toEqual([advice, advice]);

  const server = await serve(['dev', appPath('lab'), '--proxy', api.origin]);
  try {
    await app.open(server.url);
    expect(await ask()).toMatchObject([{ url: '/closed?a=1' }, { method: 'POST', body: 'sent' }]);
    await page.goto('about:blank');
  } finally {
    server.stop();
  }
});

test('Connectivity tells the state at once, and follows the browser going offline', async ({
  app,
  context,
}) => {
  await app.page.evaluate(() =>
    ns.Connectivity.startMonitoring((type) => log.push(type === ns.Connectivity.connectionType.none)),
  );
  await context.setOffline(true);
  await expect.poll(() => app.page.evaluate(() => log)).toEqual([false, true]);
  await context.setOffline(false);
  await expect.poll(() => app.page.evaluate(() => log)).toEqual([false, true, false]);
});
