import { appOf } from '../support/apps.ts';
import { expect, test } from '../support/lab.ts';

const MARKUP = '<img src="x" onerror="globalThis.ran = true"><b>&amp;</b>';

test('markup in labels, titles and dialogs is shown as it is', async ({ app, page, show }) => {
  await show('<Frame id="frame" />');
  await page.evaluate((text) => {
    const screen = ns.Builder
      .parse(`<Page><ActionBar title="{{ text }}"><ActionItem text="{{ text }}" /></ActionBar>
      <StackLayout>
        <Label text="{{ text }}" /><Button text="{{ text }}" /><Label><Span text="{{ text }}" /></Label>
        <SegmentedBar><SegmentedBarItem title="{{ text }}" /></SegmentedBar><ListPicker items="{{ texts }}" />
      </StackLayout></Page>`);
    screen.bindingContext = { text, texts: [text] };
    byId('frame').navigate({ create: () => screen });
    void ns.Dialogs.alert({ title: text, message: text, okButtonText: text });
  }, MARKUP);
  await app.settle();
  await expect(page.getByText(MARKUP, { exact: true })).toHaveCount(10);
  await expect(page).toHaveTitle(/^<img src/);
  await expect(page.locator('img, b')).toHaveCount(0);
});

test('a style value cannot add another', async ({ app, page, show }) => {
  await show('<StackLayout><Label id="label" text="a" /></StackLayout>');
  await page.evaluate(() =>
    Object.assign(byId('label').style, {
      fontFamily: 'x"; opacity: 0.5; font-family: "y',
      backgroundImage: 'url("data:,x"); opacity: 0.5; background: url("y")',
      backgroundSize: '1; opacity: 0.5',
      backgroundPosition: 'left; opacity: 0.5',
    }),
  );
  await app.settle();
  await expect(app.view('a')).toHaveCSS('background-image', /^image-set\(url\("data:/);
  await expect(app.view('a')).toHaveCSS('opacity', '1');
});

test('an HtmlView formats its text, and can neither run code nor style the app', async ({
  app,
  page,
  show,
  box,
}) => {
  await show('<StackLayout><HtmlView id="html" /><Label id="below" text="below" /></StackLayout>');
  await page.evaluate(() => {
    byId('html').html = `<style>div { opacity: 0.5 }</style><script>globalThis.ran = true</script>
      <b onclick="globalThis.ran = true">bold</b><br><a href="javascript:globalThis.ran = true">link</a>`;
  });
  await expect(page.getByText('bold')).toHaveCSS('font-weight', '700');
  await expect.poll(async () => (await box('below'))[1]).toBeGreaterThan(30);
  await app.tap(page.getByText('bold'));
  await app.tap(page.getByText('link'));
  expect(await page.evaluate(() => globalThis.ran)).toBeUndefined();
  await expect(app.view('below')).toHaveCSS('opacity', '1');
});

test("a WebView's page runs, and reaches neither the app nor its storage", async ({ page, show }) => {
  await show('<GridLayout><WebView id="web" /></GridLayout>');
  await page.evaluate(() => {
    for (const event of ['loadStarted', 'loadFinished']) byId('web').on(event, () => log.push(event));
    byId('web').src = `<body><script>
      for (const reach of [() => parent.ns, () => localStorage])
        try { reach(); document.body.append('reached '); } catch { document.body.append('refused '); }
    </script>`;
  });
  await expect(page.frameLocator('iframe').locator('body')).toHaveText('refused refused', {
    useInnerText: true,
  });
  await expect.poll(() => page.evaluate(() => log)).toEqual(['loadStarted', 'loadFinished']);
});

test.describe('the generated page', () => {
  const name = '</title><script>globalThis.ran = true</script>';
  test.use(appOf({ 'nativescript.config.js': `module.exports = ${JSON.stringify({ name })};` }));

  test("has the app's name as text", async ({ app, page }) => {
    await expect(app.view('Hello')).toBeVisible();
    await expect(page).toHaveTitle(name);
    expect(await page.evaluate(() => globalThis.ran)).toBeUndefined();
  });
});
