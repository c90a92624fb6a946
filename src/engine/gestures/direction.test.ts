import { expect, test } from '@playwright/test';
import { axisOf } from './direction.ts';

test('a drag belongs to an axis within 40° of it', () => {
  expect([axisOf(-100, 83), axisOf(100, 85), axisOf(85, -100), axisOf(83, -100)]).toEqual([
    'x',
    undefined,
    undefined,
    'y',
  ]);
});
