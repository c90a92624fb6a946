// The showcase under the settings of a device that leave its screens least room.
import { expect, test } from 'nsweb/testing';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/apps.ts';

const SHOWCASE = join(ROOT, 'examples/showcase');
const TITLES = readFileSync(join(SHOWCASE, 'app/screens.ts'), 'utf8').match(/(?<=title: ').*(?=')/g);

test.use({ appDir: SHOWCASE, reducedMotion: 'reduce' });

/** Runs in the page. Texts that are cut short, or that are one word broken over two lines. */
function cutTexts() {
  const isCut = (element) => {
    const range = document.createRange();
    range.selectNodeContents(element.querySelector('.ns-lines') ?? element);
    const isBroken =
      /^[a-z]+$/i.test(element.textContent) &&
      new Set([...range.getClientRects()].map(({ top }) => top)).size > 1;
    return (
      isBroken ||
      range.getBoundingClientRect().width >
        element.getBoundingClientRect().width + (element.matches('.ns-wraps') ? 20 : 0.1) ||
      element.scrollHeight > element.clientHeight + 6
    );
  };
  return [...document.querySelectorAll('.ns-page:not([inert]) .ns-text')]
    .filter(isCut)
    .map((each) => each.textContent);
}

test('no text of any screen is cut at 200%, right to left', async ({ page, app, appUrl }) => {
  // In the device frame's place.
  await page.addInitScript(() => {
    const connect = ({ apply }) => apply({ fontScale: 2, isRtl: true, location: '' });
    Object.defineProperty(window, 'frameElement', { value: { nswebHost: { connect, showAbsences() {} } } });
  });
  await app.open(appUrl);
  await expect(app.view('Showcase').first()).toHaveCSS('font-size', '40px');
  expect((await page.getByRole('button', { name: 'Open the menu' }).boundingBox()).x).toBeGreaterThan(300);
  expect(await page.evaluate(cutTexts)).toEqual([]);
  for (const title of TITLES) {
    await page.getByRole('button', { name: title }).first().press('Enter');
    await app.settle();
    if (title === 'People') await expect(page.getByText('Swipe left to edit')).toBeVisible();
    if (title === 'Long list') await app.tap('Last');
    expect(await page.evaluate(cutTexts), title).toEqual([]);
    await app.pressBack();
  }
});
