// A long layout writes its far rows a few frames late, and nothing can tell.
import { expect, test } from '../support/lab.ts';

const ROWS = `<ScrollView id="scroller"><Repeater id="rows"><Repeater.itemTemplate>
  <FlexboxLayout class="row" testID="{{ 'row ' + $value }}">
    <Label text="{{ 'Row ' + $value + ' has more to say than fits on one line of a phone' }}" textWrap="true" flexGrow="1" />
    <Button text="Go" />
  </FlexboxLayout>
</Repeater.itemTemplate></Repeater></ScrollView>`;

test.beforeEach(async ({ page, show }) => {
  await show(ROWS);
  await page.evaluate(() => {
    byId('scroller').addCss('.row { padding: 4; background-color: pink } .big { font-size: 30 }');
    globalThis.row = (index) => byId('rows').itemsLayout.getChildAt(index);
    globalThis.isShown = (index) => row(index).nativeView.checkVisibility();
    globalThis.fillAndLayOut = () => {
      byId('rows').items = Array.from({ length: 800 }, (_, index) => index + 100);
      __nsweb.flushLayout();
    };
  });
});

test('the first frame has the near rows, and the far ones end up just like them', async ({ app, page }) => {
  const first = await page.evaluate(() => {
    fillAndLayOut();
    globalThis.passes = __nsweb.layoutPassCount();
    return { shown: [isShown(0), isShown(799)], sizes: [0, 799].map((index) => row(index).getActualSize()) };
  });
  expect(first.shown).toEqual([true, false]);
  expect(first.sizes[1]).toEqual(first.sizes[0]);

  await app.settle();
  const [near, far] = await page.evaluate(() =>
    [1, 799].map((index) => {
      const { nativeView } = row(index);
      const parts = [nativeView, ...nativeView.querySelectorAll('*')];
      return parts.map((part) => {
        const { width, height, font, backgroundColor, left } = getComputedStyle(part);
        return { width, height, font, backgroundColor, left };
      });
    }),
  );
  expect(far).toEqual(near);
  await expect(page.getByTestId('row 899')).toHaveText(/^Row 899/);
  expect(await page.evaluate(() => __nsweb.layoutPassCount() - passes)).toBe(0);
});

test('a far row shows at once for its location, for the focus, and where the layout is scrolled to', async ({
  page,
}) => {
  const seen = await page.evaluate(async () => {
    fillAndLayOut();
    const { height } = row(0).getActualSize();
    const place = (row(700).getLocationInWindow().y - row(0).getLocationInWindow().y) / height;
    const isFocused = row(600).getChildAt(1).focus();
    byId('scroller').scrollToVerticalOffset(780 * height, false);
    await new Promise(requestAnimationFrame);
    const whenScrolled = [isShown(785), isShown(650)];
    byId('rows').items = [];
    fillAndLayOut();
    return { place, isFocused, whenScrolled, whenRebuilt: [isShown(785), isShown(400)] };
  });
  expect(seen).toEqual({
    place: 700,
    isFocused: true,
    whenScrolled: [true, false],
    whenRebuilt: [true, false],
  });
});

test('what changes in a row that is still late is kept, and a field does not wait', async ({ app, page }) => {
  const hasField = await page.evaluate(() => {
    fillAndLayOut();
    row(500).getChildAt(0).className = 'big';
    row(501).getChildAt(0).text = 'Renamed';
    row(502).className = '';
    row(503).addChild(new ns.TextField());
    byId('rows').itemsLayout.removeChild(row(504));
    return isShown(503);
  });
  expect(hasField).toBe(true);
  await app.settle();
  await expect(page.getByText('Row 600')).toHaveCSS('font-size', '30px');
  const heightOf = async (id) => (await page.getByTestId(id).boundingBox()).height;
  expect(await heightOf('row 600')).toBeGreaterThan(await heightOf('row 599'));
  await expect(page.getByTestId('row 601')).toHaveText(/^Renamed/);
  await expect(page.getByTestId('row 602')).toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
  await expect(page.getByTestId(/^row/)).toHaveCount(799);
});
