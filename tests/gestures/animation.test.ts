import { expect, test } from './support.ts';

const SCREEN = `<StackLayout width="300" horizontalAlignment="left">
  <Label id="a" width="100" height="100" horizontalAlignment="left" backgroundColor="#000" />
  <Label id="b" height="20" /><Label id="c" height="20" />
</StackLayout>`;

test.beforeEach(async ({ page, show }) => {
  await show(SCREEN);
  await page.evaluate(() => {
    /** Stops every animation at a share of its time. */
    globalThis.seek = (share) => {
      for (const animation of document.getAnimations()) {
        animation.pause();
        animation.currentTime = animation.effect.getTiming().duration * share;
      }
    };
    globalThis.drawn = (id) => getComputedStyle(byId(id).nativeView);
  });
});

test('every property passes through the values between, and the view holds the last', async ({
  app,
  page,
  box,
}) => {
  const halfway = await page.evaluate(() => {
    globalThis.done = byId('a').animate({
      opacity: 0.5,
      backgroundColor: '#c80000',
      translate: { x: 40, y: 20 },
      scale: { x: 2, y: 3 },
      rotate: { x: 20, y: 0, z: 720 },
      width: '50%',
      height: 200,
      curve: 'linear',
    });
    const durations = new Set(document.getAnimations().map(({ effect }) => effect.getTiming().duration));
    seek(0.5);
    const { opacity, backgroundColor, translate, scale, rotate, transform } = drawn('a');
    return [[...durations], opacity, backgroundColor, translate, scale, rotate, transform.slice(0, 8)];
  });
  expect(halfway).toEqual([[300], '0.75', 'rgb(100, 0, 0)', '20px 10px', '1.5 2', '360deg', 'matrix3d']);
  await expect.poll(() => box('b')).toEqual([0, 150, 300, 20]);

  const final = await page.evaluate(async () => {
    for (const animation of document.getAnimations()) animation.play();
    await done;
    const { opacity, backgroundColor, translateX, translateY, scaleX, scaleY, rotateX, rotate, width } =
      byId('a');
    return [
      opacity,
      backgroundColor.hex,
      translateX,
      translateY,
      scaleX,
      scaleY,
      rotateX,
      rotate,
      width,
      document.getAnimations(),
    ];
  });
  expect(final).toEqual([0.5, '#C80000', 40, 20, 2, 3, 20, 720, { unit: '%', value: 0.5 }, []]);
  await app.settle();
  expect(await box('b')).toEqual([0, 200, 300, 20]);
});

test('a transform or opacity animation runs no layout pass, and one of size does', async ({ page }) => {
  const passesDuring = (definition) =>
    page.evaluate(async (each) => {
      const before = __nsweb.layoutPassCount();
      await byId('a').animate({ ...each, duration: 100 });
      await new Promise(requestAnimationFrame);
      return __nsweb.layoutPassCount() - before;
    }, definition);
  expect(
    await passesDuring({ translate: { x: 9, y: 9 }, scale: { x: 2, y: 2 }, rotate: 45, opacity: 0.2 }),
  ).toBe(0);
  expect(await passesDuring({ height: 10 })).toBeGreaterThan(0);
});

test('each curve has its own shape', async ({ page }) => {
  const curves = await page.evaluate(() => {
    const overshoot = ns.CoreTypes.AnimationCurve.cubicBezier(0, 0.405, 0, 1.285);
    const shapes = ['linear', 'easeIn', 'easeOut', 'easeInOut', 'ease', 'spring', overshoot].map((curve) => {
      const playing = byId('a').animate({ translate: { x: 100, y: 0 }, curve });
      const shape = [0.25, 0.36, 0.54].map(
        (share) => (seek(share), Math.round(parseFloat(drawn('a').translate))),
      );
      playing.cancel();
      return shape;
    });
    return shapes;
  });
  const [linear, easeIn, easeOut, easeInOut, ease, spring, overshoot] = curves;
  expect(linear).toEqual([25, 36, 54]);
  expect([easeIn, easeOut, easeInOut, ease].map(([quarter]) => quarter)).toEqual([9, 38, 13, 41]);
  expect(spring[1]).toBeGreaterThan(spring[2] + 15);
  expect(overshoot[2]).toBeGreaterThan(100);
});

test('three in sequence play in order, and the promise waits for the last', async ({ page }) => {
  const story = await page.evaluate(async () => {
    const views = ['a', 'b', 'c'].map((id) => byId(id));
    const playing = () => document.getAnimations().map(({ effect }) => __nsweb.viewOf(effect.target).id);
    for (const view of views) view.style.on('opacityChange', () => log.push(`${playing()} ended`));
    const durations = [90, 50, 10];
    await new ns.Animation(
      views.map((target, index) => ({ target, opacity: 0, duration: durations[index] })),
      true,
    ).play();
    log.push('resolved');
    await new ns.Animation(views.map((target) => ({ target, opacity: 1, duration: 10 }))).play();
    return log.slice(0, 5);
  });
  expect(story).toEqual(['a ended', 'b ended', 'c ended', 'resolved', 'a,b,c ended']);
});

test('cancelling resets and resolves, and playing twice rejects', async ({ page }) => {
  const result = await page.evaluate(async () => {
    const target = byId('a');
    const animation = new ns.Animation(
      [
        { target, translate: { x: 50, y: 0 }, duration: 1 },
        { target, opacity: 0, iterations: Infinity },
      ],
      true,
    );
    const playing = animation.play();
    const refusal = await animation.play().catch((reason) => reason);
    await new Promise((resolve) => target.style.on('translateXChange', resolve));
    seek(0.5);
    playing.cancel();
    await playing;
    return [
      refusal,
      animation.isPlaying,
      target.translateX,
      target.opacity,
      drawn('a').translate,
      drawn('a').opacity,
    ];
  });
  expect(result).toEqual(['Animation is already playing.', false, 0, 1, '0px', '1']);
});

test('a delay holds the view still, iterations repeat, and a newer animation takes over', async ({
  page,
}) => {
  const result = await page.evaluate(async () => {
    const view = byId('a');
    const older = view.animate({
      translate: { x: 100, y: 0 },
      delay: 9000,
      duration: 9000,
      iterations: 3,
      curve: 'linear',
    });
    seek(0.9);
    const during = [drawn('a').translate];
    const [delay] = document.getAnimations();
    delay.finish();
    await delay.finished;
    seek(2.5);
    during.push(drawn('a').translate);
    const [first] = document.getAnimations();
    const newer = view.animate({ translate: { x: -10, y: 0 }, duration: 20 });
    during.push(drawn('a').translate);
    await newer;
    first.finish();
    await older;
    return [...during, view.translateX, drawn('a').translate];
  });
  expect(result).toEqual(['none', '50px', '50px', -10, '-10px']);
});

test('a bad curve or time is refused by name', async ({ page }) => {
  const animate = (options) => page.evaluate((each) => byId('a').animate({ opacity: 0, ...each }), options);
  await expect(animate({ curve: 'wobbly' })).rejects.toThrow(/Invalid animation curve: "wobbly". Use ease/);
  await expect(animate({ duration: -1 })).rejects.toThrow(/duration is -1. Use a number/);
  await expect(animate({ duration: '1' })).rejects.toThrow(/wrong type/);
});

test('keyframes hold only if they fill forwards, and an endless one is not waited for', async ({
  app,
  page,
  show,
}) => {
  await show(
    SCREEN,
    `@keyframes away { from { transform: translateX(0); } 50% { transform: translateX(90); } to { transform: translateX(60); } }
     #a { animation-name: away; animation-duration: 0.1; animation-delay: 200ms; animation-fill-mode: forwards; }
     #b { animation: away 100ms 2; }
     #c { animation: away 1s infinite; }`,
  );
  expect(
    await page.evaluate(() => ['a', 'b'].map((id) => [byId(id).translateX, drawn(id).translate])),
  ).toEqual([
    [60, '60px'],
    [0, '0px'],
  ]);
  await expect
    .poll(() => page.evaluate(() => byId('c').nativeView.getAnimations().length))
    .toBeGreaterThan(0);
  await page.evaluate(() => byId('c').parent.removeChild(byId('c')));
  await app.settle();
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
});
