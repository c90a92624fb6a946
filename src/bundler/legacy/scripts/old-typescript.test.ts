import { expect, test } from '@playwright/test';
import { parseSync } from 'vite';
import { withoutSlips } from './old-typescript.ts';

for (const [written, meant] of [
  [
    'abstract class É { public abstract async load(): void; }',
    'abstract class É { public abstract load(): void; }',
  ],
  ['class A { static public a = 1; async private b() {} }', 'class A { static a = 1; async b() {} }'],
  [
    'abstract class A { abstract readonly a = 1; abstract b() {} }',
    'abstract class A { readonly a = 1; b() {} }',
  ],
  [
    'class A { a!: number = 1; constructor(b?: number = 2): void {} }',
    'class A { a : number = 1; constructor(b : number = 2) {} }',
  ],
  ['interface A { public a: 1 }', 'interface A { a: 1 }'],
  ['function f(...rest,) {}', 'function f(...rest ) {}'],
  ['class A { set a(b): void {} }', 'class A { set a(b) {} }'],
])
  test(`${written} is compiled`, () => {
    const code = withoutSlips(written, 'a.ts');
    expect(parseSync('a.ts', code).errors).toEqual([]);
    expect(code).toHaveLength(written.length);
    expect(code.replace(/ +/g, ' ')).toBe(meant);
  });

test('a real fault is left to be reported', () => {
  expect(withoutSlips('const a = (;', 'a.ts')).toBe('const a = (;');
});
