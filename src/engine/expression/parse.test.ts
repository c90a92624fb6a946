import { expect, test } from '@playwright/test';
import { parseExpressionAt } from 'acorn';
import fc from 'fast-check';
import { parseBinding } from './parse.ts';

const UNREAD = new Set(['start', 'end', 'raw', 'prefix', 'kind', 'method', 'shorthand']);
/** A tree with only the fields that core reads. */
const essence = (tree) =>
  JSON.stringify(tree, (key, value) =>
    UNREAD.has(key) || value instanceof RegExp
      ? undefined
      : value?.constructor === Object || value?.type
        ? Object.fromEntries(Object.entries(value).toSorted(([a], [b]) => a.localeCompare(b)))
        : value,
  );

const ATOMS = String.raw`a $value é index newest typeofIt true null 0 1.5 .5 2e3 0xFF 'it\'s' "\uf00d\n\x41\u{1F600}" /a[/]\//gi`;
const OPERATORS = '+ - * / % ** < >= == !== && || ?? | & ^ << >>> in instanceof';
const FORMS = [
  '(_)',
  '!_',
  '-_',
  'typeof _',
  '_ ? _ : _',
  '_?_:_',
  '_.b',
  '_?.b',
  '_[_]',
  '_?.[_]',
  '_()',
  '_?.(_)',
  '_(_, ..._)',
  '[_, _,]',
  '{ a: _, [_]: _, b, ..._ }',
  '`x${_}}$\\`${_}`',
  'new A.B(_)',
  'new A',
  '/* c */ _',
];

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(...ATOMS.split(' ')),
    ...[OPERATORS.split(' ').map((operator) => `_ ${operator} _`), FORMS].map((forms) => ({
      weight: 3,
      arbitrary: fc
        .tuple(
          fc.constantFrom(...forms),
          tie('expression'),
          tie('expression'),
          tie('expression'),
          tie('expression'),
        )
        .map(([form, ...parts]) => form.replace(/_/g, () => parts.pop())),
    })),
  ),
}));

function acornTree(source) {
  try {
    const wrapped = parseExpressionAt(`[${source}]`, 0, { ecmaVersion: 2020 });
    return wrapped.end === source.length + 2 ? wrapped.elements[0] : undefined;
  } catch {
    return undefined;
  }
}

test('an expression gives the tree that acorn gives', () => {
  fc.assert(
    fc.property(expression, (source) => {
      const expected = acornTree(source);
      // Core evaluates neither increments nor tagged templates.
      fc.pre(!!expected && !/UpdateExpression|Tagged/.test(essence(expected)));
      expect(essence(parseBinding(source))).toBe(essence(expected));
    }),
    { seed: 7, numRuns: 600 },
  );
});

test('arrow functions and old octals are read as acorn reads them', () => {
  for (const source of ['010', '09', "'\\101\\0\\8'"])
    expect(parseBinding(source).value).toBe(acornTree(source).value);
  for (const arrow of ['x => x.a', '(a, b) => { if (a) { return "}" } }'])
    expect(parseBinding(`on ? items.map(${arrow}) : 1`)).toMatchObject({
      consequent: { arguments: [{ type: 'ArrowFunctionExpression' }] },
      alternate: { value: 1 },
    });
});

test('what is no expression is refused, with the place', () => {
  expect(() => parseBinding('a + (b')).toThrow('"a + (b" cannot be read to its end');
  expect(() => parseBinding('a = 1')).toThrow('from "= 1" on');
});
