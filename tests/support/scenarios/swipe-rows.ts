// Checks of a list of people, in whichever flavour it is written. The screen must be open, and have:
// - at least four views with the testID `row`, each with a `front` that shows the person's name;
// - the names below, in that order;
// - in each row an "Edit" at the leading edge, which opens a prompt with "Save", and a "Delete" at the trailing one.
import { expect } from 'nsweb/testing';
import { checkFollowsFinger, drawnOffset, recordAnimations } from './motion.ts';

const NAMES = ['Ada Example', 'Ben Sample', 'Cleo Placeholder', 'Dev Testcase'];

function rowAt(app, index) {
  const row = app.view({ testID: 'row' }).nth(index);
  const front = app.view({ testID: 'front' }, row);
  return { row, front, offset: () => drawnOffset(front, row), action: (text) => app.view(text, row) };
}

/** Each action finds its own row's person, and the page's model. */
export async function checkEditAndDelete(app) {
  const { page } = app;
  const { row, action } = rowAt(app, 1);
  await app.drag(row, { x: 130 });
  await app.tap(action('Edit'));
  await expect(page.getByRole('textbox')).toHaveValue(NAMES[1]);
  await page.getByRole('textbox').fill('<b>Bo</b> Renamed');
  await page.getByRole('button', { name: 'Save' }).tap();
  await expect(row).toContainText('<b>Bo</b> Renamed');
  await app.settle();

  const count = await app.view({ testID: 'row' }).count();
  const doomed = rowAt(app, 2);
  await app.drag(doomed.row, { x: -70 });
  await app.tap(doomed.action('Delete'));
  await expect(app.view({ testID: 'row' })).toHaveCount(count - 1);
  await expect(doomed.row).toContainText(NAMES[3]);
}

/** Two layers, with actions 80 wide. */
export async function checkHandMadeRows(app) {
  const { row, front, offset, action } = rowAt(app, 0);
  const [whole, edit, remove] = await Promise.all(
    [row, action('Edit'), action('Delete')].map((view) => view.boundingBox()),
  );
  expect(await front.boundingBox()).toEqual(whole);
  expect([edit, remove]).toEqual([
    { ...whole, width: 80 },
    { ...whole, x: whole.x + whole.width - 80, width: 80 },
  ]);

  const played = await recordAnimations(app.page);
  const finger = await app.drag(row, { x: -30 }, { release: false });
  expect(await offset()).toBe(-30);
  await finger.moveBy({ x: -100 });
  expect(await offset()).toBe(-80);
  await finger.moveBy({ x: 260 });
  expect(await offset()).toBe(80);
  await finger.moveBy({ x: -92 });
  await finger.release();
  await app.settle();
  expect(await played()).toMatchObject([{ name: 'front', duration: 200, from: { translate: '38px' } }]);
  expect(await offset()).toBe(0);

  await checkFollowsFinger(app, front, -42);
  expect([await offset(), await app.property(front, 'translateX')]).toEqual([-80, -80]);
  await checkFollowsFinger(app, front, 60);
  expect(await offset()).toBe(0);
}

/** SwipeRows with `fullSwipe="trailing"`. This deletes the first person. */
export async function checkSwipeRows(app) {
  const [first, second] = [rowAt(app, 0), rowAt(app, 1)];
  const { width } = await first.action('Delete').boundingBox();

  await checkFollowsFinger(app, first.front, 6 - width / 2);
  expect(await first.offset()).toBe(0);
  await checkFollowsFinger(app, first.front, -6 - width / 2);
  expect(await first.offset()).toBe(-width);

  await app.swipe(second.row, 'left', { distance: 24, speed: 0.5 });
  expect([await first.offset(), await second.offset()]).toEqual([0, -width]);
  await app.tap(second.row);
  expect(await second.offset()).toBe(0);

  const { width: rowWidth } = await first.row.boundingBox();
  await app.drag(first.row, { x: -rowWidth * 0.7 }, { at: { x: rowWidth * 0.85 } });
  await expect(first.row).toContainText(NAMES[1]);
}

/** The keyboard's focus uncovers an action, and Enter runs it. This deletes the first person. */
export async function checkRowsByKeyboard(app) {
  const { keyboard } = app.page;
  const { row, offset, action } = rowAt(app, 0);
  const tabTo = async (view) => {
    await expect(async () => {
      await keyboard.press('Tab');
      expect(await view.evaluate((element) => element === document.activeElement)).toBe(true);
    }).toPass({ intervals: [0], timeout: 10_000 });
    await app.settle();
  };
  await tabTo(action('Edit'));
  expect(await offset()).toBeGreaterThanOrEqual(80);
  await tabTo(rowAt(app, 1).action('Edit'));
  expect(await offset()).toBe(0);
  await keyboard.press('Shift+Tab');
  await app.settle();
  expect(await offset()).toBeLessThanOrEqual(-80);
  await keyboard.press('Enter');
  await expect(row).toContainText(NAMES[1]);
}
