import { calc as reference } from '@csstools/css-calc';
import { expect, test } from '@playwright/test';
import fc from 'fast-check';
import { calc } from './calc.ts';

const FORMS = [
  '_ + _',
  '_ - _',
  '_ * 3',
  '0.5*_',
  '_ / -4',
  '(_)',
  'calc(_)',
  'min(_, _)',
  'max(_,_, _)',
  'clamp(_, _, _)',
];

const sumsOf = (unit) =>
  fc.letrec((tie) => ({
    sum: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('1', '-2', '.25', '+7.5', '100').map((size) => size + unit),
      fc
        .tuple(fc.constantFrom(...FORMS), tie('sum'), tie('sum'), tie('sum'))
        .map(([form, ...parts]) => form.replace(/_/g, () => parts.pop())),
    ),
  })).sum;

test("arithmetic in one unit gives what core's own library gives", () => {
  fc.assert(
    fc.property(fc.constantFrom('', 'px', 'deg').chain(sumsOf), (sum) => {
      const value = `calc(${sum})`;
      expect(calc(value)).toBe(reference(value).replace(/^\+|^-(?=0\D*$)/, ''));
    }),
    { seed: 3, numRuns: 500 },
  );
});

test('each call in a value is worked out, and one that cannot be is kept', () => {
  expect(calc('translate(calc(2 * 3), calc(10% / 4)) calc(100% - 5px) calc(1 / 0) calc(2 +')).toBe(
    'translate(6, 2.5%) calc(100% - 5px) calc(1 / 0) calc(2 +',
  );
});

test("times, angles and comments give what core's own library gives", () => {
  for (const value of [
    'calc(1s + 100ms)',
    'calc(1turn / 4 + 10deg)',
    'calc(2 /* two */ * 3)',
    'max(1s, 500ms)',
  ])
    expect(calc(value)).toBe(reference(value));
});
