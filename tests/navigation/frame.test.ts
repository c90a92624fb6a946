import { drawer, expect, LOOKS, tabView, test } from './support.ts';

test.beforeEach(({ show }) => show('<Frame id="root" defaultPage="a" />'));

test('pages hear of their life in a device’s order, and a popped one is torn down', async ({
  run,
  takeLog,
}) => {
  expect(await takeLog()).toEqual(['a navigatingTo', 'a loaded', 'a navigatedTo']);
  await run(() => go('b', { context: 7, bindingContext: 8 }));
  expect(await takeLog()).toEqual([
    'a navigatingFrom',
    'b navigatingTo',
    'b loaded',
    'a unloaded',
    'a navigatedFrom',
    'b navigatedTo',
  ]);
  expect(await run(() => [byId('b').navigationContext, byId('b').bindingContext])).toEqual([7, 8]);
  await run(() => {
    byId('b').content.on('disposeNativeView', () => log.push('b disposed'));
    ns.Frame.goBack();
  });
  expect(await takeLog()).toEqual([
    'b navigatingFrom back',
    'a navigatingTo back',
    'a loaded',
    'b unloaded',
    'b navigatedFrom back',
    'b disposed',
    'a navigatedTo back',
  ]);
});

test('entry options shape the history', async ({ run, expectPages }) => {
  const history = () =>
    run(() =>
      byId('root')
        .backStack.map((entry) => entry.resolvedPage.id)
        .join(),
    );
  await run(() => (go('b', { backstackVisible: false }), go('c'), go('d'), go('e')));
  expect(await history()).toBe('a,c,d');
  await run(() => byId('root').replacePage({ create: () => makePage('f') }));
  await expectPages('f');
  await run(() => byId('root').goBack(byId('root').backStack[1]));
  await expectPages('c');
  expect(await history()).toBe('a');
  await run(() => (go('g', { clearHistory: true }), byId('root').goBack(), go('h')));
  expect(await history()).toBe('g');
});

test('a page is found as it was left, and out of reach meanwhile', async ({ app, page, run, back }) => {
  await run(() =>
    go('form', {
      content:
        '<ScrollView id="list"><StackLayout height="3000"><TextField marginTop="600" /></StackLayout></ScrollView>',
    }),
  );
  await run(() => byId('list').scrollToVerticalOffset(500, false));
  await page.getByRole('textbox').fill('draft');
  await run(() => go('next', { content: '<Button text="only" />' }));
  await page.keyboard.press('Tab');
  await expect(app.view('only')).toBeFocused();
  await page.keyboard.press('Shift+Tab');
  expect(
    await page
      .locator('[inert]')
      .last()
      .evaluate((form) => [form.offsetHeight, form.matches(':focus-within')]),
  ).toEqual([844, false]);
  await back();
  await expect(page.getByRole('textbox')).toBeFocused();
  await expect(page.getByRole('textbox')).toHaveValue('draft');
  expect(await app.property(app.view({ id: 'list' }), 'verticalOffset')).toBe(500);
});

test('a page that is missing or throws is named, and the Frame goes on', async ({
  app,
  page,
  run,
  expectPages,
  expectBackToLeave,
}) => {
  await run(() => {
    const fail = () => {
      throw new Error('boom');
    };
    globalThis.registerModule('in-module', fail);
    for (const event of [
      'navigatingTo',
      'loaded',
      'navigatedTo',
      'navigatingFrom',
      'unloaded',
      'navigatedFrom',
    ])
      definePage(`in-${event}`, `<Page ${event}="fail"><Label text="page ${event}" /></Page>`, { fail });
    definePage('bare', '<Label />');
  });
  const open = (name) => run((to) => byId('root').navigate(to), name);
  await expect(open('nowhere')).rejects.toThrow('The page "nowhere" does not exist');
  await expect(open('in-module')).rejects.toThrow('In the page "in-module": boom');
  for (const name of ['in-navigatingTo', 'in-loaded', 'bare']) {
    await open(name);
    await expectPages('a');
    expect(app.errors.splice(0).map(({ message }) => message)).toEqual([
      expect.stringContaining(`"${name}"`),
    ]);
  }
  for (const event of ['navigatedTo', 'navigatingFrom', 'unloaded', 'navigatedFrom']) {
    await open(`in-${event}`);
    await expectPages(event);
    await run(() => ns.Frame.goBack());
    await expectPages('a');
    expect(app.errors.splice(0).map(({ message }) => message)).toEqual([`In the page "in-${event}": boom`]);
  }
  await expect(page.locator('.ns-page')).toHaveCount(1);
  await expectBackToLeave();
});

const CONTENTS = [
  '<StackLayout><Button text="{{ name }}" /><TextField /><Frame defaultPage="c" /></StackLayout>',
  '<RootLayout><Label text="{{ name }}" /></RootLayout>',
  '<Tabs xmlns="material-tabs"><TabStrip><TabStripItem title="one" /></TabStrip><TabContentItem /></Tabs>',
  drawer('<Label />'),
  tabView(),
];

test('200 pushes and pops leave no node and no page behind', async ({ app, page, expectBackToLeave }) => {
  const client = await page.context().newCDPSession(page);
  const nodesAfter = async (rounds) => {
    await page.evaluate(
      async ([count, contents]) => {
        const frame = byId('root');
        const arrival = () => new Promise((resolve) => frame.once('navigatedTo', resolve));
        globalThis.popped = [];
        for (let round = 0; round < count; round++) {
          const content = contents[round % contents.length];
          const transition =
            round % 2 ? { instance: new ns.FadeTransition(1) } : { name: 'slide', duration: 1 };
          go('b', {
            frame: 'root',
            content,
            animated: round % 25 === 0,
            transition,
            bindingContext: { name: 'x' },
          });
          await arrival();
          popped.push(new WeakRef(frame.currentPage));
          frame.goBack();
          await arrival();
        }
      },
      [rounds, CONTENTS],
    );
    await app.settle();
    for (let pass = 0; pass < 3; pass++) await client.send('HeapProfiler.collectGarbage');
    return (await client.send('Memory.getDOMCounters')).nodes;
  };
  const before = await nodesAfter(CONTENTS.length);
  expect(await nodesAfter(200)).toBe(before);
  expect(await page.evaluate(() => [popped.length, popped.filter((ref) => ref.deref()).length])).toEqual([
    200, 0,
  ]);
  await expectBackToLeave();
});

/** Runs in the page: how each page looks when the running transition is at this progress, which it then finishes. */
async function sample(progress) {
  await Promise.resolve();
  __nsweb.flushLayout();
  const animations = document.getAnimations();
  const looks = {};
  for (const animation of animations) {
    const { target } = animation.effect;
    const { duration, easing } = animation.effect.getTiming();
    animation.effect.updateTiming({ easing: 'linear' });
    animation.currentTime = duration * progress;
    const { x, y, width, height } = target.getBoundingClientRect();
    const { opacity, zIndex } = getComputedStyle(target);
    looks[__nsweb.viewOf(target).id] = {
      box: [x, y, width, height].map((n) => Math.round(n) + 0),
      opacity,
      zIndex,
    };
    looks.timing = [duration, easing];
  }
  for (const animation of animations) animation.finish();
  return looks;
}

test('every named transition moves in its own way, and in reverse on the way back', async ({ app, run }) => {
  await run(`void (globalThis.sample = ${sample})`);
  const seen = {};
  for (const name of 'slide slideLeft slideRight slideTop slideBottom fade flip flipLeft flipRight explode curl curlUp curlDown'.split(
    ' ',
  )) {
    seen[name] = await run(
      (named) => (go('b', { transition: { name: named, duration: 5000, curve: 'easeIn' } }), sample(0.25)),
      name,
    );
    expect(seen[name].timing).toEqual([5000, 'ease-in']);
    expect(await run(() => (ns.Frame.goBack(), sample(0.75))), name).toEqual(seen[name]);
  }
  expect(seen.slideLeft.b.box[0]).toBeCloseTo(292.5, -0.3);
  expect(seen.slideTop.a.box[1]).toBe(-211);
  expect(seen.fade.b.opacity).toBe('0.25');
  // flipLeft and flipRight mirror each other; slide, flip and curl are other names for one of their kin.
  expect(new Set(Object.values(seen).map((looks) => JSON.stringify(looks))).size).toBe(10);
  expect(app.warnings).toEqual([]);
});

test('a custom transition gives its own keyframes, and one without any is named', async ({
  app,
  run,
  expectPages,
}) => {
  await run(`void (globalThis.sample = ${sample})`);
  const forward = await run(() => {
    class Drop extends ns.Transition {
      createWebKeyframes(type) {
        if (type === 'enter') return [{ translate: '0 -100px' }, { translate: '0 0' }];
      }
    }
    go('b', { transition: { instance: new Drop(4000, 'linear') } });
    return sample(0.25);
  });
  expect([forward.b.box[1], forward.timing]).toEqual([-75, [4000, 'linear']]);
  expect(await run(() => (ns.Frame.goBack(), sample(0.75)))).toEqual(forward);
  await run(() => go('c', { transition: { instance: new (class Native extends ns.Transition {})(1) } }));
  await run(() => go('d', { transition: { name: 'wobble' } }));
  await expectPages('d');
  expect(app.warnings).toEqual([expect.stringContaining('Native'), expect.stringContaining('"wobble"')]);
});

for (const look of LOOKS) {
  test.describe(look, () => {
    test.use({ look });

    test('the look has its own transition, and a first page has none', async ({ run }) => {
      await run(`void (globalThis.sample = ${sample})`);
      expect(await run(() => (show('<Frame defaultPage="a" />'), sample(0)))).toEqual({});
      const { a, b, timing } = await run(() => (go('b'), sample(0.5)));
      if (look === 'ios') expect([a.box[0], b.box[0]]).toEqual([-65, 195]);
      else expect([b.opacity, timing[0]]).toEqual(['0.5', 150]);
      expect(await run(() => (go('c', { animated: false }), sample(0)))).toEqual({});
      const own = await run(
        () => (
          go('d', { transitionAndroid: { duration: 1000 }, transitioniOS: { duration: 2000 } }),
          sample(0)
        ),
      );
      expect(own.timing[0]).toBe(look === 'ios' ? 2000 : 1000);
    });
  });
}

test('a Frame whose first page is at fault stays empty, and the views beside it show', async ({
  app,
  show,
}) => {
  await show('<StackLayout><Frame defaultPage="no-such-page" /><Label text="Beside" /></StackLayout>');
  await expect(app.view('Beside')).toBeAttached();
  expect(app.errors.splice(0).map(String)).toEqual([
    expect.stringContaining('"no-such-page" does not exist'),
  ]);
});
