import { appOf } from '../support/apps.ts';
import { expect, test } from '../support/lab.ts';

const VECTOR = `<?xml version="1.0"?><!-- <path> -->
<vector xmlns:android="http://schemas.android.com/apk/res/android" android:width="20dp" android:height="10dp" android:viewportWidth="2" android:viewportHeight="1">
  <path android:fillColor="@color/brand" android:pathData="M0,0h1v1h-1z" />
  <group android:translateX="1"><clip-path android:pathData="M0,0h1v0.5h-1z" /><path android:fillColor="#800000ff" android:pathData="M0,0h1v1h-1z" /></group>
</vector>`;

test.use(
  appOf({
    'App_Resources/Android/src/main/res/drawable/flag.xml': VECTOR,
    'App_Resources/Android/src/main/res/values/colors.xml':
      '<resources><color name="brand">#ff0000</color></resources>',
    'app/main-page.xml': `<Page><StackLayout>
      <Image id="flag" src="res://flag" stretch="none" /><Image id="star" src="sys://star.fill" stretch="none" /><Image id="close" src="sys://xmark.circle" stretch="none" /><Image src="sys://no.such" />
      <Label id="small" text="Go" tap="go" sharedTransitionTag="hero" width="50" height="50" horizontalAlignment="left" />
    </StackLayout></Page>`,
    'app/main-page.js': `const { PageTransition, SharedTransition } = require('@nativescript/core');
      exports.go = ({ object }) => object.page.frame.navigate({ moduleName: 'detail', transition: SharedTransition.custom(new PageTransition(60000)) });`,
    'app/detail.xml':
      '<Page><Label id="large" text="Here" sharedTransitionTag="hero" width="200" height="200" /></Page>',
  }),
);

test('vector drawables and system images are drawn, and an unknown one is reported', async ({ app }) => {
  const pixelsOf = (id, points) =>
    app
      .view({ id })
      .locator('img')
      .evaluate((image, places) => {
        const context = new OffscreenCanvas(24, 24).getContext('2d', { willReadFrequently: true });
        context.drawImage(image, 0, 0);
        return places.map(([x, y]) => [...context.getImageData(x, y, 1, 1).data]);
      }, points);
  expect(
    await pixelsOf('flag', [
      [5, 5],
      [15, 2],
      [15, 8],
    ]),
  ).toEqual([
    [255, 0, 0, 255],
    [0, 0, 255, 128],
    [0, 0, 0, 0],
  ]);
  expect(await pixelsOf('star', [[12, 12]])).toEqual([[0, 122, 255, 255]]);
  expect(
    (
      await pixelsOf('close', [
        [12, 1],
        [12, 6],
      ])
    ).map(([, , , alpha]) => alpha > 200),
  ).toEqual([true, false]);
  expect(app.warnings).toEqual([expect.stringContaining('sys://no.such')]);
});

test('a shared element flies from its place on one page to its place on the next', async ({ app, page }) => {
  const start = await app.view({ id: 'small' }).boundingBox();
  await app.view({ id: 'small' }).tap();
  const boxAt = (share) =>
    page.locator('.ns-flying').evaluate((copy, progress) => {
      const [flight] = copy.getAnimations();
      flight.pause();
      flight.currentTime = progress * flight.effect.getTiming().duration;
      const { x, y, width, height } = copy.getBoundingClientRect();
      return { x: Math.round(x), y: Math.round(y), width: Math.round(width), height: Math.round(height) };
    }, share);
  expect(await boxAt(0)).toEqual(start);
  const end = await boxAt(0.9999);
  await page.evaluate(() => document.getAnimations().forEach((animation) => animation.finish()));
  await app.settle();
  expect(await app.view({ id: 'large' }).boundingBox()).toEqual(end);
  await expect(page.locator('.ns-flying')).toHaveCount(0);
});
