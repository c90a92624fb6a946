import { expect, test } from '@playwright/test';
// eslint-disable-next-line no-restricted-imports -- the reference that this parser stands in for
import { cssTreeParse } from '@nativescript/core/css/css-tree-parser.js';
import { parseCss } from './css-parser.ts';

/** What core reads of a tree. */
function used(nodes) {
  return nodes.flatMap(({ type, selectors, values, declarations, rules, keyframes, ...rest }) => {
    if (type === 'declaration') return [[rest.property, rest.value]];
    if (type === 'rule' || type === 'keyframe') return [[selectors ?? values, used(declarations)]];
    if (type === 'import') return [[rest.import]];
    return type === 'media' || type === 'keyframes'
      ? [[rest.media ?? rest.name, used(rules ?? keyframes)]]
      : [];
  });
}

for (const css of [
  'local { ; color: red;; width: 5 }',
  '@layer base { a { color: red } } b { color: blue }',
  'a { color: red } b { color: blue',
  'a { --größe: 4; width: var(--größe) }',
  '[text="{"], :is(a, b) > c { color: red }',
  '@tailwind base; a { color: red }',
  '@import url(a;b.css); /* } */ a { background: url(data:image/png;base64,AA//) ; content: "a;}" }',
  '@media (min-width: 4) { @media (orientation: portrait) { .w-1\\/2, .a\\{ { color: red } } }',
  '@keyframes k { from, 50% { opacity: 0 } /* note */ to { opacity: 1 } }',
]) {
  test(`reads ${css} as core's own parser does`, () => {
    const expected = used(cssTreeParse(css, 'test').stylesheet.rules);
    expect(expected).not.toEqual([]);
    expect(used(parseCss(css).stylesheet.rules)).toEqual(expected);
  });
}
