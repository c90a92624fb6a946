import { expect, test } from '@playwright/test';
import postcss from 'postcss';
import { scopePlugin, scopeSelector } from './scope.ts';

test('a scoped selector ends at the last view that is the component’s own', () => {
  for (const [written, scoped] of Object.entries({
    '.a Label:pressed': '.a Label:pressed[v]',
    '.a >>> .b': '.a[v] .b',
    '.a /deep/ .b': '.a[v] .b',
    '.a::v-deep .b': '.a[v] .b',
    '.a > :deep(.b) .c': '.a[v] > .b .c',
    ':deep(.b)': '[v] .b',
    ':slotted(.b)': '.b[v-s]',
    ':global(.b)': '.b',
  }))
    expect(scopeSelector(written, 'v')).toBe(scoped);
});

test('scoped keyframes get names of their own', () => {
  const { css } = postcss([scopePlugin('v')]).process('@keyframes in{to{top:0}}.a{animation:in 1s,out 1s}');
  expect(css).toBe('@keyframes in-v{to{top:0}}.a[v]{animation:in-v 1s,out 1s}');
});
