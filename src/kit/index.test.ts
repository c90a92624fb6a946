import { expect, test } from '@playwright/test';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

test('a native bundler finds the kit in the package, and needs nothing for it but core', () => {
  const folder = dirname(createRequire(import.meta.url).resolve('nsweb/kit'));
  const imports = readdirSync(folder)
    .filter((name) => name.endsWith('.js'))
    .flatMap((name) => [...readFileSync(join(folder, name), 'utf8').matchAll(/(?:from|import) '(.+)';$/gm)])
    .map(([, specifier]) => specifier);
  expect(new Set(imports.filter((name) => !name.startsWith('./')))).toEqual(new Set(['@nativescript/core']));
});
