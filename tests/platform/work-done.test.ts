// What speed depends on and can be counted: passes, measurements, writes to the DOM and nodes.
import { expect, test } from '../support/lab.ts';

const ROWS = `<ScrollView><Repeater id="rows"><Repeater.itemTemplate>
  <GridLayout columns="*, auto"><Label text="{{ title }}" /><Label col="1" text="more" /></GridLayout>
</Repeater.itemTemplate></Repeater></ScrollView>`;

/** Runs in the page. */
function startCounting() {
  const counts = (globalThis.counts = {
    measured: 0,
    placed: 0,
    writes: 0,
    passes: -__nsweb.layoutPassCount(),
  });
  for (const [method, name] of [
    ['measureChild', 'measured'],
    ['layoutChild', 'placed'],
  ]) {
    const original = ns.ViewHelper[method];
    ns.ViewHelper[method] = (...args) => (counts[name]++, original(...args));
  }
  const everything = { subtree: true, childList: true, attributes: true, characterData: true };
  new MutationObserver((records) => (counts.writes += records.length)).observe(document.body, everything);
}

const counted = (page) =>
  page.evaluate(() => ({ ...counts, passes: counts.passes + __nsweb.layoutPassCount() }));

test('1,000 rows take one pass and an element a view, and changing one label touches that row alone', async ({
  app,
  page,
  show,
}) => {
  await show(ROWS);
  const nodesBefore = await page.locator('*').count();
  await page.evaluate(startCounting);
  await page.evaluate(() => {
    byId('rows').items = Array.from({ length: 1000 }, (_, index) => ns.fromObject({ title: `Row ${index}` }));
  });
  await app.settle();
  expect((await counted(page)).passes).toBe(1);
  expect(await page.locator('*').count()).toBe(nodesBefore + 3000);

  await page.evaluate(() => Object.assign(counts, { measured: 0, placed: 0, writes: 0 }));
  await page.evaluate(() => byId('rows').items[500].set('title', 'Changed'));
  await app.settle();
  const { measured, placed, writes, passes } = await counted(page);
  expect({ writes, passes }).toEqual({ writes: 1, passes: 2 });
  expect(Math.max(measured, placed)).toBeLessThan(10);

  // The rows below still move when they must.
  await page.evaluate(() => (byId('rows').itemsLayout.getChildAt(0).height = 100));
  await app.settle();
  expect(await app.view('Row 1').boundingBox()).toMatchObject({ y: 100 });
});

test('scrolling a list adds rows a few at a time, so that most frames write nothing', async ({
  app,
  page,
  show,
}) => {
  await show(
    `<ListView id="list" rowHeight="50"><ListView.itemTemplate><Label text="{{ $value }}" /></ListView.itemTemplate></ListView>`,
  );
  await page.evaluate(
    () => (byId('list').items = Array.from({ length: 1000 }, (_, index) => `Row ${index}`)),
  );
  await page.evaluate(() => byId('list').scrollToIndex(100));
  await app.settle();
  await page.evaluate(startCounting);
  const busySteps = await page.locator('.ns-list-scroller').evaluate(async (scroller) => {
    let busy = 0;
    for (let step = 0; step < 40; step++) {
      const before = counts.writes;
      scroller.scrollTop += 50;
      // At once, since on a busy machine the list would come to rest between frames.
      scroller.dispatchEvent(new Event('scroll'));
      await Promise.resolve();
      if (counts.writes > before) busy++;
    }
    return busy;
  });
  expect(busySteps).toBeGreaterThan(0);
  expect(busySteps).toBeLessThan(10);
});

test('a Label inside twelve nested FlexboxLayouts is measured a few times, and the nesting limit does not freeze', async ({
  app,
  page,
  show,
}) => {
  const nested = (depth) =>
    `${'<FlexboxLayout>'.repeat(depth)}<Label id="leaf" text="Deep" />${'</FlexboxLayout>'.repeat(depth)}`;
  await page.evaluate(() => {
    const { measure } = ns.Label.prototype;
    globalThis.measured = 0;
    ns.Label.prototype.measure = function (...specs) {
      measured++;
      measure.apply(this, specs);
    };
  });
  await show(nested(1));
  const alone = await app.view('Deep').boundingBox();
  await page.evaluate(() => (measured = 0));
  await show(nested(12));
  expect(await page.evaluate(() => measured)).toBeLessThan(200);
  expect(await app.view('Deep').boundingBox()).toEqual(alone);
  await show(nested(199));
  await page.evaluate(() => (byId('leaf').text = 'Deeper still'));
  await app.settle();
  expect((await app.view('Deeper still').boundingBox()).width).toBeGreaterThan(alone.width);
});

test('measuring grows gently with the depth of FlexboxLayouts that alternate and grow', async ({
  app: _app,
  page,
}) => {
  const counts = await page.evaluate(() => {
    const { onMeasure } = ns.FlexboxLayout.prototype;
    let count;
    ns.FlexboxLayout.prototype.onMeasure = function (...specs) {
      if (++count > 200_000) throw new Error('The measuring does not end');
      onMeasure.apply(this, specs);
    };
    return [25, 50].map((depth) => {
      let xml = `<Label flexGrow="1" textWrap="true" text="${'lorem ipsum '.repeat(20)}" />`;
      for (let level = 0; level < depth; level++)
        xml = `<FlexboxLayout flexGrow="1" padding="1" flexDirection="${level % 2 ? 'row' : 'column'}">${xml}<Label text="a" /></FlexboxLayout>`;
      count = 0;
      show(xml);
      __nsweb.flushLayout();
      return count;
    });
  });
  expect(counts[1] / counts[0]).toBeLessThan(10);
  await expect(page.evaluate(() => ns.Builder.parse('<StackLayout>'.repeat(2000)))).rejects.toThrow(
    'nested more than 200 deep',
  );
});
