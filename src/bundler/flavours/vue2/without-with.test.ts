import { expect, test } from '@playwright/test';
import { withoutWith } from './without-with.ts';

test('only free variables become members', () => {
  for (const [written, rewritten] of Object.entries({
    'a.b[c] + Math.abs(d)': 'vm.a.b[vm.c] + Math.abs(vm.d)',
    '{ a, b: c, [d]: 1 }': '{ a: vm.a, b: vm.c, [vm.d]: 1 }',
    '[item, each(({ item, n = max }) => item + n)]': '[vm.item, vm.each(({ item, n = vm.max }) => item + n)]',
    'function (e) { var x = e; y = x }': 'function (e) { var x = e; vm.y = x }',
  }))
    expect(withoutWith(written, () => 'vm')).toBe(`(${rewritten})`);
  expect(withoutWith('a +', () => 'vm')).toBeUndefined();
});
