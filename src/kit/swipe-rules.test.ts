import { expect, test } from '@playwright/test';
import { isSideways, release, Speedometer, travel } from './swipe-rules.ts';

const PLAIN = { actionsWidth: 100, rowWidth: 400, threshold: 0.5, allowsFullSwipe: false };
const FULL = { ...PLAIN, allowsFullSwipe: true };

test('travel past the actions counts 0.55, unless the row allows a full swipe', () => {
  expect([60, -100, 200, -9000].map((pulled) => travel(pulled, PLAIN))).toEqual([60, -100, 155, -400]);
  expect(travel(-200, FULL)).toBe(-200);
  expect(travel(50, { ...FULL, actionsWidth: 0 })).toBe(0);
});

test('over 0.3 dips a millisecond the direction decides, and otherwise the distance', () => {
  const cases = [
    [50, 0, PLAIN, 'close'],
    [51, 0, PLAIN, 'open'],
    [-10, -0.3, PLAIN, 'close'],
    [-10, -0.31, PLAIN, 'open'],
    [90, -0.3, PLAIN, 'open'],
    [90, -0.31, PLAIN, 'close'],
    [0, 2, PLAIN, 'close'],
    [300, 0, PLAIN, 'open'],
    [239, 2, FULL, 'open'],
    [240, 0, FULL, 'run'],
    [300, -1, FULL, 'close'],
    [300, 0, { ...FULL, actionsWidth: 300 }, 'open'],
  ];
  expect(cases.map(([offset, speed, opening]) => release(offset, speed, opening))).toEqual(
    cases.map((each) => each[3]),
  );
});

test('sideways is within 40°, and speed is zero after a pause of over 32 ms', () => {
  expect([isSideways(-100, 83), isSideways(100, -85)]).toEqual([true, false]);
  const meter = new Speedometer();
  meter.record(0, 0);
  meter.record(-8, 16);
  meter.record(-12, 17);
  expect([meter.speedAt(48), meter.speedAt(49)]).toEqual([-0.5, 0]);
});
