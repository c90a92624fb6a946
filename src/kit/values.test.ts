import { expect, test } from '@playwright/test';
import fc from 'fast-check';
import { addDecimals, oneOf, toNumber } from './values.ts';

const ANY = { wanted: 'a number', accepts: () => true };

test('numbers are read from text, and anything else is refused by name', () => {
  expect([' 2.5 ', -1, '1e3'].map((given) => toNumber('size', given, ANY))).toEqual([2.5, -1, 1000]);
  for (const given of ['', ' ', '12px', NaN, true, [], {}])
    expect(() => toNumber('size', given, ANY)).toThrow(/^size cannot be .*\. Use a number\.$/);
  expect(() => oneOf('side', 'up', ['a', 'b'])).toThrow('side cannot be "up". Use one of: a, b.');
});

test('decimal steps never gather binary dust', () => {
  const thousandths = fc.integer({ min: -1e9, max: 1e9 });
  fc.assert(
    fc.property(thousandths, thousandths, (a, b) => addDecimals(a / 1000, b / 1000) === (a + b) / 1000),
    { seed: 1 },
  );
});
