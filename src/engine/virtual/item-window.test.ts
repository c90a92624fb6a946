import { expect, test } from '@playwright/test';
import fc from 'fast-check';
import { endOf } from './flow.ts';
import { ItemWindow, moved, spliced } from './item-window.ts';
import { LineFlow } from './line-flow.ts';
import { MAX_SHEET_DEVICE_PX } from './ruler.ts';
import { StaggeredFlow } from './staggered-flow.ts';

function windowOver(itemCount, flow = new LineFlow({ count: 1 })) {
  const window = new ItemWindow();
  window.viewport = 800;
  window.setFlow(flow);
  window.remap(itemCount, (index) => ({ index }));
  return window;
}

const size = fc.integer({ min: 20, max: 400 });
const fraction = fc.double({ min: 0, max: 1, noNaN: true });
const action = fc.oneof(
  fc.record({ scroll: fc.integer({ min: -3000, max: 3000 }) }),
  fc.record({ leap: fraction }),
  fc.record({ seek: fraction, alignment: fraction }),
  fc.record({ viewport: fc.integer({ min: 100, max: 1200 }) }),
  fc.record({ at: fraction, remove: fc.nat(40), add: fc.array(size, { maxLength: 40 }) }),
);

const FLOWS = {
  list: () => new LineFlow({ count: 1 }),
  grid: (sizes) => new LineFlow({ count: 3, spanOf: (index) => (sizes[index] % 4) + 1 }),
  staggered: () => new StaggeredFlow({ count: 3 }),
};

for (const [name, createFlow] of Object.entries(FLOWS)) {
  test(`a ${name} covers its viewport with a run of items that do not overlap, whatever happens`, () => {
    const sizeLists = fc.array(size, { maxLength: 300, size: 'max' });
    const property = fc.property(sizeLists, fc.array(action, { size: 'medium' }), (initial, actions) => {
      const sizes = [...initial];
      const window = windowOver(sizes.length, createFlow(sizes));
      for (const step of [{}, ...actions]) {
        if ('scroll' in step)
          window.scrollTo(Math.min(Math.max(window.offset + step.scroll, 0), window.maxOffset));
        if ('leap' in step) window.scrollTo(Math.round(step.leap * window.maxOffset));
        if ('seek' in step)
          window.target = { index: Math.floor(step.seek * sizes.length), alignment: step.alignment };
        if ('viewport' in step) window.viewport = step.viewport;
        if ('at' in step) {
          const start = Math.floor(step.at * sizes.length);
          const { length } = sizes.splice(start, step.remove, ...step.add);
          window.remap(sizes.length, spliced(start, length, step.add.length));
        }
        window.update((index) => sizes[index], 'leap' in step);
        if (sizes.length === 0) continue;

        const { slots, offset, viewport } = window;
        const faults = [
          slots.some((slot, at) => slot.index !== slots[0].index + at) && 'not a run',
          slots.some((slot) => !(slot.size >= sizes[slot.index])) && 'too small',
          (offset < 0 || offset > window.maxOffset) && 'offset out of range',
          (slots[0].index === 0 ? window.start !== 0 : window.start > offset) && 'gap at the start',
          (window.slotOf(sizes.length - 1) ? window.end !== window.extent : window.end < offset + viewport) &&
            'gap at the end',
          slots.some((a, at) =>
            slots
              .slice(at + 1)
              .some((b) => a.lane < b.lane + b.span && b.lane < a.lane + a.span && b.start < endOf(a)),
          ) && 'overlap',
        ].filter(Boolean);
        if (faults.length > 0) throw new Error(faults.join(', '));
      }
    });
    fc.assert(property, { seed: 5, numRuns: 300 });
  });
}

test('scrolling by measured steps keeps every position exact', () => {
  const sizeOf = (index) => (index === 0 ? 900 : 30 + (index % 7) * 10);
  const window = windowOver(1000);
  for (let offset = 0; offset <= 9000; offset += 300) {
    window.scrollTo(offset);
    window.update(sizeOf, true);
    expect(window.offset).toBe(offset);
  }
  const [{ index, start }] = window.slots;
  expect(start).toBe(Array.from({ length: index }, (_, at) => sizeOf(at)).reduce((a, b) => a + b));
});

test('ten million items fit on a sheet that a browser can draw, and its middle is their middle', () => {
  const window = windowOver(10_000_000);
  window.update(() => 150, true);
  expect(window.extent).toBeLessThanOrEqual(MAX_SHEET_DEVICE_PX);
  window.scrollTo(window.extent / 2);
  window.update(() => 150, true);
  expect(Math.abs(window.slots[0].index - 5_000_000)).toBeLessThan(10);
});

test('items of no size are not all built', () => {
  const window = windowOver(100_000);
  window.update(() => 0, true);
  expect(window.slots.length).toBeLessThan(400);
});

test('a move shifts the items between its ends', () => {
  expect([0, 1, 2, 3, 4].map((index) => moved(1, 3)(index).index)).toEqual([0, 3, 1, 2, 4]);
  expect([0, 1, 2, 3, 4].map((index) => moved(3, 1)(index).index)).toEqual([0, 2, 3, 1, 4]);
});
