// Every figure here is worked out by hand, for a screen of 390 by 844 dips.
import { readFileSync } from 'node:fs';
import { expect, test } from '../support/lab.ts';
import { solidPng } from '../support/png.ts';

const LAYOUTS = `<StackLayout>
  <StackLayout id="stack" padding="10" borderWidth="2" height="100">
    <ContentView id="stack-a" height="20" margin="5" />
    <ContentView id="stack-b" width="50%" height="30" horizontalAlignment="right" />
    <ContentView height="500" visibility="collapse" />
    <ContentView id="stack-c" width="100" height="10" />
  </StackLayout>
  <GridLayout columns="60, *, 2*" rows="auto, *" height="100">
    <ContentView id="grid-a" height="30" />
    <ContentView id="grid-b" col="1" row="1" />
    <ContentView id="grid-c" col="2" rowSpan="2" margin="4" />
  </GridLayout>
  <DockLayout height="100">
    <ContentView id="dock-a" dock="left" width="40" />
    <ContentView id="dock-b" dock="bottom" height="25" />
    <ContentView id="dock-c" />
  </DockLayout>
  <WrapLayout itemWidth="150" itemHeight="50">
    <ContentView /><ContentView id="wrap-b" /><ContentView id="wrap-c" />
  </WrapLayout>
  <AbsoluteLayout height="100" padding="6">
    <ContentView id="absolute" left="10" top="20" width="30" height="40" />
  </AbsoluteLayout>
  <FlexboxLayout height="100" alignItems="center">
    <ContentView id="flex-a" width="90" height="20" />
    <ContentView id="flex-b" width="0" height="40" flexGrow="1" />
    <ContentView id="flex-c" width="0" height="60" flexGrow="2" />
  </FlexboxLayout>
  <ProxyViewContainer>
    <ContentView id="proxied" height="6px" />
  </ProxyViewContainer>
</StackLayout>`;

async function expectBoxes(box, expected) {
  const actual = {};
  for (const id of Object.keys(expected)) actual[id] = await box(id);
  expect(actual).toEqual(expected);
}

for (const ratio of [1, 2, 3]) {
  test.describe(`at pixel ratio ${ratio}`, () => {
    test.use({ deviceScaleFactor: ratio });

    test('the six layouts place their children, and follow a resize', async ({ app, page, show, box }) => {
      await show(LAYOUTS);
      await expectBoxes(box, {
        'stack-a': [17, 17, 356, 20],
        // A percentage is of the parent's whole width.
        'stack-b': [183, 42, 195, 30],
        'stack-c': [145, 72, 100, 10],
        'grid-a': [0, 100, 60, 30],
        'grid-b': [60, 130, 110, 70],
        'grid-c': [174, 104, 212, 92],
        'dock-a': [0, 200, 40, 100],
        'dock-b': [40, 275, 350, 25],
        'dock-c': [40, 200, 350, 75],
        'wrap-b': [150, 300, 150, 50],
        'wrap-c': [0, 350, 150, 50],
        absolute: [16, 426, 30, 40],
        'flex-a': [0, 540, 90, 20],
        'flex-b': [90, 530, 100, 40],
        'flex-c': [190, 520, 200, 60],
        proxied: [0, 600, 390, 6 / ratio],
      });
      expect(
        await page.evaluate(() => [
          byId('grid-b').getMeasuredWidth(),
          byId('grid-b').getActualSize(),
          byId('grid-b').getLocationRelativeTo(byId('grid-a')),
        ]),
      ).toEqual([110 * ratio, { width: 110, height: 70 }, { x: 60, y: 30 }]);

      await page.setViewportSize({ width: 480, height: 700 });
      await expect.poll(() => box('stack')).toEqual([0, 0, 480, 100]);
      await app.settle();
      await expectBoxes(box, {
        'stack-b': [228, 42, 240, 30],
        'grid-b': [60, 130, 140, 70],
        'wrap-c': [300, 300, 150, 50],
        'flex-c': [220, 470, 260, 60],
      });
    });

    test('an image that arrives late takes its place', async ({ page, box }) => {
      let release;
      const released = new Promise((resolve) => (release = resolve));
      await page.route('**/late.png', async (route) => route.fulfill({ body: await released }));
      await page.evaluate(() =>
        show(
          `<StackLayout><Image id="image" src="${location.origin}/late.png" width="200" /><ContentView id="below" height="10" /></StackLayout>`,
        ),
      );
      await expect.poll(() => box('below')).toEqual([0, 0, 390, 10]);
      expect(await page.evaluate(() => byId('image').isLoading)).toBe(true);

      release(solidPng(40, 30));
      await expect.poll(() => box('below')).toEqual([0, 150, 390, 10]);
      expect(await box('image')).toEqual([95, 0, 200, 150]);
      expect(await page.evaluate(() => byId('image').isLoading)).toBe(false);
    });

    test('text is measured again when its font arrives late', async ({ page, show, box }) => {
      await show(`<StackLayout>
        <Label id="text" text="Hg" style="font-family: Late; font-size: 100" horizontalAlignment="left" />
        <ContentView id="below" height="10" />
      </StackLayout>`);
      // Roboto stands in: its highest and lowest glyphs reach 2163 and 555 of 2048 units, so 105.6 + 27.1.
      expect(await box('below')).toEqual([0, 133, 390, 10]);

      const inter = new URL(
        '../../node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2',
        import.meta.url,
      );
      await page.route('**/late.woff2', (route) => route.fulfill({ body: readFileSync(inter) }));
      await page.evaluate(() => void document.fonts.add(new FontFace('Late', 'url(/late.woff2)')));
      // Inter's are 1984 and 494 of 2048, so 97 + 24.
      await expect.poll(() => box('below')).toEqual([0, 121, 390, 10]);
    });
  });
}

test('many changes cost one pass, which reads nothing from the DOM, and transforms cost none', async ({
  page,
  show,
}) => {
  await show(
    '<StackLayout><Label id="a" text="a" textWrap="true" /><Button id="b" text="b" /></StackLayout>',
  );
  const counts = await page.evaluate(async () => {
    const frame = () => new Promise(requestAnimationFrame);
    const passesFor = async (change) => {
      const before = __nsweb.layoutPassCount();
      change();
      await frame().then(frame);
      return __nsweb.layoutPassCount() - before;
    };
    let reads = 0;
    for (const name of [
      'offsetWidth',
      'offsetHeight',
      'clientWidth',
      'clientHeight',
      'scrollWidth',
      'scrollHeight',
    ]) {
      Object.defineProperty(HTMLElement.prototype, name, { get: () => ++reads });
    }
    Element.prototype.getBoundingClientRect =
      Element.prototype.getClientRects =
      window.getComputedStyle =
        () => ++reads;
    return {
      layout: await passesFor(() => {
        for (let count = 1; count <= 50; count++) byId('a').text = 'word '.repeat(count);
        byId('b').width = 100;
      }),
      transform: await passesFor(() =>
        Object.assign(byId('a'), { translateX: 5, rotate: 9, scaleY: 2, opacity: 0.5 }),
      ),
      reads,
    };
  });
  expect(counts).toEqual({ layout: 1, transform: 0, reads: 0 });
});

test('a change made while laying out is not lost', async ({ page, show, box }) => {
  await show(
    '<StackLayout><ContentView id="a" height="10" /><ContentView id="b" height="10" /></StackLayout>',
  );
  await page.evaluate(() => {
    byId('b').on('layoutChanged', () => (byId('a').width = 40));
    byId('b').height = 20;
  });
  await expect.poll(() => box('a')).toEqual([175, 0, 40, 10]);
});

test('children keep their order in the document through a ProxyViewContainer and a Repeater', async ({
  app,
  page,
  show,
}) => {
  await show(`<StackLayout id="root">
    <Label text="first" height="10" />
    <ProxyViewContainer id="proxy"><Label text="b" height="10" /></ProxyViewContainer>
    <Repeater id="repeater"><Repeater.itemTemplate><Label text="{{ $value }}" height="10" /></Repeater.itemTemplate></Repeater>
  </StackLayout>`);
  await page.evaluate(() => {
    byId('proxy').insertChild(Object.assign(new ns.Label(), { text: 'a', height: 10 }), 0);
    byId('repeater').items = new ns.ObservableArray('x', 'z');
    byId('repeater').items.splice(1, 0, 'y');
  });
  await expect(app.view({ type: 'Label' })).toHaveText(['first', 'a', 'b', 'x', 'y', 'z']);
  await expect.poll(() => app.view('z').boundingBox()).toEqual({ x: 0, y: 50, width: 390, height: 10 });
});

test('a ScrollView scrolls with the wheel and from code, and stretches short content without measuring it again', async ({
  app,
  page,
  show,
  box,
}) => {
  await show(`<GridLayout rows="200, 100, 300">
    <ScrollView id="down"><StackLayout marginBottom="20"><ContentView height="900" /><ContentView id="last" height="80" /></StackLayout></ScrollView>
    <ScrollView id="across" row="1" orientation="horizontal"><ContentView id="wide" width="1000" /></ScrollView>
    <ScrollView row="2"><StackLayout id="short"><GridLayout rows="*, 40" /><ContentView id="footer" height="40" /></StackLayout></ScrollView>
  </GridLayout>`);
  expect(await box('short')).toEqual([0, 300, 390, 300]);
  expect(await box('footer')).toEqual([0, 340, 390, 40]);
  expect(await page.evaluate(() => [byId('down').scrollableHeight, byId('across').scrollableWidth])).toEqual([
    800, 610,
  ]);

  await page.evaluate(() => byId('down').on('scroll', ({ scrollY }) => log.push(scrollY)));
  await page.mouse.move(100, 100);
  // A wheel goes to the scroller of the last frame that was shown, which a screenshot waits for.
  await page.screenshot();
  await page.mouse.wheel(0, 5000);
  await expect.poll(() => page.evaluate(() => log.at(-1))).toBe(800);
  expect(await box('last')).toEqual([0, 100, 390, 80]);

  await page.evaluate(() => byId('across').scrollToHorizontalOffset(250, false));
  expect(await box('wide')).toEqual([-250, 200, 1000, 100]);
  expect(await app.property(app.view({ id: 'across' }), 'horizontalOffset')).toBe(250);
});
