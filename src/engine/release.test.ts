import { expect, test } from '@playwright/test';
import { completes } from './release.ts';

test('a drag completes on a flick or past half way, unless it is moving backwards', () => {
  const speeds = [-0.1, 0, 0.2, 0.21];
  expect(speeds.map((speed) => completes(0.49, speed))).toEqual([false, false, false, true]);
  expect(speeds.map((speed) => completes(0.51, speed))).toEqual([false, true, true, true]);
});
