import { expect, test } from '@playwright/test';
import { chooseAttributes } from './platforms.ts';

test("web beats the look, which beats no platform, whatever the attributes' order", () => {
  const written = ['ios:text', 'text', ':android:color', 'web:row', ':ios:row', '@text', 'class', ':class'];
  const kept = (look) => chooseAttributes(written, look).map((name) => name ?? '-');
  expect(kept('ios')).toEqual(['text', '-', '-', 'row', '-', '@text', 'class', ':class']);
  expect(kept('android')).toEqual(['-', 'text', ':color', 'row', '-', '@text', 'class', ':class']);
});
