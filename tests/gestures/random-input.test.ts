// Whatever the pointers do, every gesture that begins ends exactly once, and the stepper stays within its limits.
import fc from 'fast-check';
import { expect, test } from './support.ts';

const SEED = 20240611;
const SCREEN = `<ScrollView xmlns:kit="nsweb/kit"><StackLayout id="outer">
  <GridLayout id="box" height="200"><Label id="inner" width="200" height="100" /></GridLayout>
  <kit:SwipeRow id="row" height="80" fullSwipe="both">
    <Button swipeSide="trailing" width="80" />
    <GridLayout id="front"><kit:SnappingStepper id="stepper" width="300" value="1" min="-2" max="4" step="1.5" /></GridLayout>
  </kit:SwipeRow>
  <Label height="900" />
</StackLayout></ScrollView>`;
const VIEWS = ['outer', 'box', 'inner', 'row', 'stepper'];
/** The inner view twice, the box, the row, and the stepper's minus, count and plus. */
const SPOTS = [
  [160, 100],
  [230, 100],
  [40, 30],
  [20, 240],
  [95, 240],
  [195, 240],
  [295, 240],
];

const finger = fc.nat(2);
const distance = fc.integer({ min: -60, max: 60 });
const kind = (name, weight, fields = {}) => ({
  weight,
  arbitrary: fc.record({ name: fc.constant(name), ...fields }),
});
const ACTIONS = fc.array(
  fc.oneof(
    kind('down', 8, {
      finger,
      spot: fc.constantFrom(...SPOTS),
      type: fc.constantFrom('touch', 'touch', 'pen', 'mouse'),
    }),
    kind('move', 12, { finger, x: distance, y: distance }),
    kind('up', 3, { finger }),
    kind('cancel', 1, { finger }),
    kind('wait', 3, { ms: fc.constantFrom(50, 600, 3000) }),
    kind('change', 3, {
      id: fc.constantFrom(...VIEWS.slice(1)),
      how: fc.constantFrom('remove', 'replace', 'toggle', 'blur'),
    }),
  ),
  { maxLength: 40, size: 'max' },
);

/** Runs in the page: shows the screen anew, and defines what a sequence needs. */
function prepare([xml, ids]) {
  show(xml);
  __nsweb.flushLayout();
  const views = Object.fromEntries(ids.map((id) => [id, byId(id)]));
  const { stepper, row } = views;
  const stories = {};
  const counts = [];
  for (const id of ids) {
    for (const name of ['pan', 'pinch', 'rotation', 'touch']) {
      const story = (stories[`${id} ${name}`] = []);
      views[id].on(name, ({ state, action }) => story.push(state ?? action));
    }
  }
  const front = byId('front');
  const count = stepper.getChildAt(1);
  count.on('accessibilityValueChange', ({ value }) => counts.push(Number(value)));
  stepper.on('valueChange', ({ value }) => counts.push(value));

  globalThis.change = ({ id, how }) => {
    const view = views[id];
    const { parent } = view;
    if (how === 'blur') return dispatchEvent(new Event('blur'));
    if (how === 'toggle') return (view.isEnabled = !view.isEnabled);
    if (!parent) return;
    const index = parent.getChildIndex(view);
    parent.removeChild(view);
    if (how === 'replace') parent.insertChild(view, index);
    __nsweb.flushLayout();
  };
  globalThis.outcome = () => {
    for (const animation of document.getAnimations()) animation.finish();
    return new Promise((resolve) => requestAnimationFrame(resolve)).then(() => ({
      stories,
      counts,
      isCountCommitted: count.accessibilityValue === String(stepper.value),
      isRowBetweenStops: !document.getAnimations().length && front.translateX !== (row.openSide ? -80 : 0),
    }));
  };
}

/** Runs in the page: sends the actions as events of its own, on timers that it winds on itself. */
function playMadeUp(actions) {
  const real = { setTimeout, clearTimeout };
  const timers = new Map();
  let [now, nextId] = [0, 1e9];
  globalThis.setTimeout = (run, ms = 0) => (timers.set(++nextId, { run, due: now + ms }), nextId);
  globalThis.clearTimeout = (id) => timers.delete(id);
  const wait = (ms) => {
    const until = now + ms;
    for (;;) {
      const [id, timer] = [...timers].toSorted((a, b) => a[1].due - b[1].due)[0] ?? [];
      if (!timer || timer.due > until) return (now = until);
      timers.delete(id);
      now = timer.due;
      timer.run();
    }
  };
  const pointers = new Map();
  const send = (name, pointerId) => {
    const { x, y, type } = pointers.get(pointerId);
    const init = { pointerId, pointerType: type, clientX: x, clientY: y, buttons: 1, bubbles: true };
    (document.elementFromPoint(x, y) ?? document.body).dispatchEvent(
      new PointerEvent(`pointer${name}`, init),
    );
    if (name === 'up' || name === 'cancel') pointers.delete(pointerId);
  };
  try {
    for (const action of actions) {
      const { name, finger: id, spot, type, x = 0, y = 0 } = action;
      if (name === 'wait') wait(action.ms);
      if (name === 'change') change(action);
      if (name === 'down') pointers.set(id, { x: spot[0], y: spot[1], type });
      if (!pointers.has(id)) continue;
      pointers.get(id).x += x;
      pointers.get(id).y += y;
      send(name, id);
    }
    for (const id of pointers.keys()) send('up', id);
    return timers.size;
  } finally {
    Object.assign(globalThis, real);
  }
}

async function playReal(app, actions) {
  const fingers = new Map();
  for (const action of actions) {
    const { name, finger: id, spot } = action;
    if (name === 'change') await app.page.evaluate((each) => change(each), action);
    if (name === 'down' && !fingers.has(id))
      fingers.set(id, await app.press({ x: spot[0] + id, y: spot[1] }));
    if (!fingers.has(id)) continue;
    if (name === 'move') await fingers.get(id).moveBy(action, { duration: 32 });
    if (name === 'up')
      await fingers
        .get(id)
        .release()
        .then(() => fingers.delete(id));
    if (name === 'cancel')
      await fingers
        .get(id)
        .cancel()
        .then(() => fingers.clear());
  }
  for (const each of fingers.values()) await each.release();
}

/** Returns the events that were seen, so that a test can tell that its sequences reached everything. */
async function checkSequences(page, numRuns, play) {
  const seen = new Set();
  const property = fc.asyncProperty(ACTIONS, async (actions) => {
    await page.evaluate(prepare, [SCREEN, VIEWS]);
    await play(actions);
    const { stories, counts, ...state } = await page.evaluate(() => outcome());
    const broken = Object.entries(stories).filter(([name, story]) => {
      for (const event of story) seen.add(`${name.split(' ')[1]} ${event}`);
      if (!name.endsWith('touch')) return !/^(12*[03])*$/.test(story.join(''));
      let down = 0;
      const isOrphan = (event) =>
        event === 'down' ? (down++, false) : (event === 'move' ? down : down--) <= 0;
      return story.some(isOrphan) || down !== 0;
    });
    for (const count of counts) seen.add(`count ${count}`);
    const strays = counts.filter((count) => !(count >= -2 && count <= 4));
    expect({ broken, strays, ...state }).toEqual({
      broken: [],
      strays: [],
      isCountCommitted: true,
      isRowBetweenStops: false,
    });
  });
  await fc.assert(property, { seed: SEED, numRuns });
  return [...seen];
}

test('random pointers end every gesture once, keep the stepper in range, and leave no timer', async ({
  app: _app,
  page,
}) => {
  const seen = await checkSequences(page, 200, async (actions) =>
    expect(await page.evaluate(playMadeUp, actions)).toBe(0),
  );
  expect(seen).toEqual(
    expect.arrayContaining([
      'pan 3',
      'pinch 0',
      'pinch 3',
      'rotation 2',
      'touch cancel',
      'count -2',
      'count 4',
    ]),
  );
});

test('so do random fingers on the real touchscreen, where the browser scrolls and cancels', async ({
  app,
  page,
}) => {
  const seen = await checkSequences(page, 8, (actions) => playReal(app, actions));
  expect(seen).toEqual(expect.arrayContaining(['pan 3', 'touch up', 'touch cancel']));
});
