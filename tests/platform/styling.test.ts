import { expect, test } from '../support/lab.ts';
import { colorsAt, solidPng } from '../support/png.ts';

const WHITE = '#ffffff';
const RED = '#ff0000';
const GREEN = '#00ff00';
const BLUE = '#0000ff';
const PICTURE = `data:image/png;base64,${solidPng(20, 10).toString('base64')}`;

/** Views of 100 by 100, each 100 below the last, on white. */
function column(...views) {
  return `<StackLayout backgroundColor="white" width="390">${views.join('')}</StackLayout>`;
}
const TILE = 'StackLayout > * { width: 100; height: 100; horizontal-align: left }';

test.use({ deviceScaleFactor: 2 });

test('backgrounds, borders, corners, shadows and clip paths are drawn', async ({ page, show }) => {
  await show(
    column(
      '<ContentView style="background: linear-gradient(to right, red, red 50%, blue 50%, blue)" />',
      '<ContentView style="border-width: 10 20px; border-color: red blue; background-color: lime" />',
      '<GridLayout style="border-radius: 50 0 0 0"><ContentView backgroundColor="red" /></GridLayout>',
      '<ContentView style="box-shadow: 30 0 0 0 blue; background-color: red" />',
      '<ContentView style="clip-path: circle(100% at 50% 50%); background-color: red" />',
      '<ContentView style="clip-path: polygon(0 0, 100 0, 0 100%); background-color: red" />',
      `<ContentView backgroundImage="url('${PICTURE}')" style="background-repeat: no-repeat; background-position: right top; background-size: 40 40" />`,
    ),
    TILE,
  );
  const expected = [
    [25, 50, RED],
    [75, 50, BLUE],
    [50, 105, RED],
    [8, 150, BLUE],
    [12, 150, GREEN],
    [5, 205, WHITE],
    [95, 205, RED],
    [125, 350, BLUE],
    [135, 350, WHITE],
    [5, 405, WHITE],
    [3, 450, RED],
    [20, 520, RED],
    [80, 580, WHITE],
    [65, 635, RED],
    [55, 635, WHITE],
    [65, 645, WHITE],
  ];
  expect(await colorsAt(page, ...expected)).toEqual(expected.map((point) => point[2]));
});

test('opacity, visibility, z-index and clipping apply, and can be taken back', async ({
  app,
  page,
  show,
}) => {
  await show(
    column(
      '<ContentView id="faint" backgroundColor="black" opacity="0.2" />',
      '<GridLayout id="hidden" visibility="hidden"><ContentView backgroundColor="red" /></GridLayout>',
      '<GridLayout><ContentView id="raised" backgroundColor="red" style="z-index: 2" /><ContentView backgroundColor="blue" /></GridLayout>',
      '<AbsoluteLayout id="clips"><ContentView width="200" height="100" backgroundColor="red" /></AbsoluteLayout>',
    ),
    TILE,
  );
  const points = [
    [50, 50],
    [50, 150],
    [50, 250],
    [150, 350],
  ];
  expect(await colorsAt(page, ...points)).toEqual(['#cccccc', WHITE, RED, WHITE]);

  await page.evaluate(() => {
    byId('faint').backgroundColor = ns.unsetValue;
    byId('hidden').visibility = 'visible';
    byId('raised').style.zIndex = ns.unsetValue;
    byId('clips').clipToBounds = false;
  });
  await app.settle();
  expect(await colorsAt(page, ...points)).toEqual([WHITE, RED, BLUE, RED]);
});

test('transforms act about the origin, translation last', async ({ show, box }) => {
  await show(
    `<AbsoluteLayout>
      <ContentView id="moved" style="transform: translate(10, 20) scale(2, 0.5)" />
      <ContentView id="turned" rotate="90" originX="0" originY="0" translateX="5" />
      <ContentView id="tilted" rotateY="60" perspective="100000000" />
    </AbsoluteLayout>`,
    'ContentView { left: 100; top: 100; width: 80; height: 40 }',
  );
  expect(await box('moved')).toEqual([70, 130, 160, 20]);
  expect(await box('turned')).toEqual([65, 100, 40, 80]);
  expect(await box('tilted')).toEqual([120, 100, 40, 40]);
});

test('an image is stretched and tinted', async ({ page, show }) => {
  const image = (attributes) => `<Image src="${PICTURE}" ${attributes} />`;
  await show(
    column(image(''), image('stretch="aspectFill"'), image('stretch="none"'), image('tintColor="blue"')),
    TILE,
  );
  const expected = [
    [50, 20, WHITE],
    [50, 30, RED],
    [5, 105, RED],
    [15, 205, RED],
    [25, 205, WHITE],
    [50, 320, WHITE],
    [50, 350, BLUE],
  ];
  expect(await colorsAt(page, ...expected)).toEqual(expected.map((point) => point[2]));
});

test("a style's value cannot set another style", async ({ app, page, show }) => {
  await show('<StackLayout><Label id="a" text="a" /></StackLayout>');
  await page.evaluate((picture) => {
    const { style } = byId('a');
    style.fontFamily = 'x"; display: none; font-family: "y';
    style.backgroundImage = `${picture}"); display: none; background: url("`;
    style.backgroundSize = 'cover; display: none';
  }, PICTURE);
  await app.settle();
  await expect(app.view('a')).toBeVisible();
});

test('an unknown element keeps its place and its children, and says so', async ({ app, show, box }) => {
  await show(
    '<StackLayout><Sparkle height="50"><Label text="inside" /></Sparkle><ContentView id="after" height="10" /></StackLayout>',
  );
  await expect(app.view('inside')).toBeVisible();
  await expect(app.view({ type: 'Sparkle' })).toHaveCSS('outline-style', 'dashed');
  expect(await box('after')).toEqual([0, 50, 390, 10]);
  expect(app.warnings).toEqual([expect.stringContaining('<Sparkle> has no web implementation')]);
});

test('a binding to a name that the model lacks does not find the window', async ({ app, page, show }) => {
  await show(
    `<StackLayout id="root"><Label text="{{ location ? 'found' : Math.max(1, 2) }}" /></StackLayout>`,
  );
  await page.evaluate(() => (byId('root').bindingContext = {}));
  await expect(app.view({ type: 'Label' })).toHaveText('2');
});
