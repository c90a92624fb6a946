import { expect, test } from '@playwright/test';
import { declaresCoreBefore } from './core-version.ts';

test('a core is old if no version that the app admits is new enough', () => {
  const isOld = (range) =>
    declaresCoreBefore({ packageJson: { dependencies: { '@nativescript/core': range } } }, 8, 3);
  expect(['^7.0.0', '~8.2.5', '8.0.1'].map(isOld)).toEqual([true, true, true]);
  expect(['^8.0.0', '~8.3.0', '9.1.2', '*', 'next'].filter(isOld)).toEqual([]);
});
