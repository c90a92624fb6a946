import { expect, test } from '@playwright/test';
import { velocityAt } from './velocity.ts';

test('speed is that of the latest moves, and zero after a pause of over 32 ms', () => {
  const samples = [
    [500, 0],
    [0, 100],
    [10, 120],
    [20, 140],
  ].map(([x, time]) => ({ x, y: -x, time }));
  expect(velocityAt(172, samples)).toEqual({ x: 0.5, y: -0.5 });
  expect(velocityAt(173, samples)).toEqual({ x: 0, y: 0 });
  expect(velocityAt(100, samples.slice(0, 2)).x).toBe(-5);
});
