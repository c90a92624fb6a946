import { expect, test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import postcss from 'postcss';
import { unpackStylesheet } from '../../src/platform/ui/styling/unpack.ts';
import { toCoreStylesheet } from '../../src/bundler/styles/core-ast.ts';
import { packStylesheet } from '../../src/bundler/styles/pack.ts';

test('a packed stylesheet comes back whole and in order', () => {
  const theme = readFileSync(fileURLToPath(import.meta.resolve('@nativescript/theme/css/core.css')), 'utf8');
  const css = `${theme} .empty {} @media (min-width: 5) { .a, [b="c,d"] { --e: ; color: red; color: blue } }
    @keyframes fade { from, 50% { opacity: 0 } } .last { font-family: "é;}" }`;
  const sheet = toCoreStylesheet(postcss.parse(css), 'android');
  expect(unpackStylesheet(JSON.parse(JSON.stringify(packStylesheet(sheet))))).toEqual(sheet);
});
