import { expect, test } from './support.ts';

test.beforeEach(({ show }) => show('<Frame id="root" defaultPage="a" />'));

test('Back pops the innermost Frame that has history, and of two side by side the last used', async ({
  run,
  back,
  expectPages,
  expectBackToLeave,
}) => {
  const content = `<GridLayout columns="*, *">
    <Frame id="left" defaultPage="b" /><Frame id="right" col="1" defaultPage="c" />
  </GridLayout>`;
  await run((xml) => go('split', { content: xml }), content);
  await run(() => (go('r', { frame: 'right' }), go('l', { frame: 'left' })));
  expect(await run(() => [ns.Frame.topmost().id, byId('r').frame.id])).toEqual(['left', 'right']);
  for (const pages of [['b', 'r'], ['b', 'c'], ['a']]) {
    await back();
    await expectPages(...pages);
  }
  await expectBackToLeave();
});

test('going back in the app, clearHistory and Forward leave browser and app in step', async ({
  app,
  page,
  run,
  back,
  expectPages,
  expectBackToLeave,
}) => {
  await run(() => ['b', 'c', 'd', 'e', 'f'].forEach((name) => go(name, { animated: false })));
  await expect(page).toHaveTitle('f');
  await run(() => ns.Frame.goBack());
  await back();
  await expectPages('d');
  await page.evaluate(
    () => new Promise((resolve) => (addEventListener('popstate', resolve), history.forward())),
  );
  await app.settle();
  await expectPages('e');
  await page.evaluate(() => history.go(-3));
  await expectPages('b');
  await expect(page).toHaveTitle('b');
  await run(() => go('fresh', { clearHistory: true }));
  await expectBackToLeave();
});

test('steps that the browser is slow to take are not asked for twice', async ({ page, run, expectPages }) => {
  await run(() => go('b', { animated: false }));
  await page.evaluate(() => {
    history.go = (steps) => log.push(`go ${steps}`);
    ns.Frame.goBack();
  });
  await page.waitForFunction(() => history.state.nswebDepth === 0);
  expect(await run(() => log.filter((line) => line.startsWith('go')))).toEqual(['go -1']);
  await expectPages('a');
});

test('a Back whose move the browser has played is not played again', async ({ page, run, expectPages }) => {
  await run(() => go('b', { transition: { name: 'slide', duration: 50 } }));
  await page.evaluate(() => {
    Object.defineProperty(PopStateEvent.prototype, 'hasUAVisualTransition', { value: true });
    Element.prototype.animate = () => log.push('moved');
  });
  await page.goBack();
  await expectPages('a');
  expect(await page.evaluate(() => log)).not.toContain('moved');
});

test('after a reload the app is at its first page, and one Back leaves', async ({
  page,
  run,
  expectBackToLeave,
}) => {
  await run(() => (go('b'), go('c')));
  await page.reload();
  await expectBackToLeave();
});

test('a history deeper than the browser keeps is walked to its end', async ({
  page,
  run,
  expectPages,
  expectBackToLeave,
}) => {
  await run(() => Array.from({ length: 55 }, (_, index) => go(`p${index}`, { animated: false })));
  await run(() => history.go(-30));
  await expectPages('p24');
  await page.evaluate(() => history.go(-25));
  await expectPages('a');
  await expectBackToLeave();
});

test('an app intercepts Back as on Android, but cannot keep the user at its first page', async ({
  run,
  back,
  takeLog,
  expectPages,
  expectBackToLeave,
}) => {
  await run(() => go('b'));
  await run(() => ns.Application.once('activityBackPressed', (args) => (args.cancel = true)));
  await back();
  await run(() => void (byId('root').onBackPressed = () => (log.push('asked'), true)));
  await back();
  await expectPages('b');
  expect((await takeLog()).at(-1)).toBe('asked');
  await run(() => ns.Frame.goBack());
  await expectBackToLeave();
});

test('a router shows its URL in the hash, hears of typed ones, and finds it after a reload', async ({
  app,
  page,
  run,
  back,
  takeLog,
  expectPages,
  expectBackToLeave,
}) => {
  await run(() => {
    const { showHash, onHashVisit } = loadModule('back-stack');
    onHashVisit((hash) => (log.push(hash), showHash(hash)));
    byId('root').on('navigatedTo', ({ entry }) => showHash(`/${entry.resolvedPage.id}`));
    go('b');
    go('c');
  });
  await expect(page).toHaveURL(/#\/c$/);
  await back();
  await expect(page).toHaveURL(/#\/b$/);
  await takeLog();
  await page.evaluate(
    () => new Promise((resolve) => (addEventListener('popstate', resolve), (location.hash = '/typed'))),
  );
  await app.settle();
  expect(await takeLog()).toEqual(['/typed']);
  await expectPages('b');
  await expect(page).toHaveURL(/#\/typed$/);
  await page.reload();
  await app.settle();
  expect(await page.evaluate(() => loadModule('back-stack').startingHash())).toBe('/typed');
  await expectBackToLeave();
});
