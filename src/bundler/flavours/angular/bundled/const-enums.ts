/** Declares, in a script that imports it, a `const enum` that exists only in typings, from which TypeScript took its values. */
import { dirname, join } from 'node:path';
import type MagicString from 'magic-string';
import { globSync } from 'tinyglobby';
import { findFile, findPackage, splitSpecifier } from '../../../../project/paths.ts';
import { readText } from '../../../../project/read-text.ts';
import { nameOf, type Program } from '../../../scripts/syntax.ts';

const CONST_ENUM = /\bconst enum (\w+)\s*(\{[^}]*\})/g;
const COMMENT = /("[^"]*"|'[^']*')|\/\*[^]*?\*\/|\/\/.*/g;
/** They have none that an app could use, and thousands of files. */
const BUNDLED = /^(@angular\/|rxjs|@nativescript\/(core|angular)|nativescript-angular)/;

const enumsByPackage = new Map<string, Map<string, string>>();

/** The members of each, on one line. */
function enumsIn(typings: string[]): Map<string, string> {
  const texts = typings.map(readText).filter((text) => text.includes('const enum'));
  const found = texts.flatMap((text) => [...text.replace(COMMENT, '$1').matchAll(CONST_ENUM)]);
  return new Map(found.map(([, name, members]) => [name, members.replace(/\s*\n\s*/g, ' ')]));
}

function enumsOf(specifier: string, importer: string): Map<string, string> | undefined {
  if (specifier.startsWith('.')) {
    const typings = findFile(join(dirname(importer), specifier), ['.d.ts']);
    return typings ? enumsIn([typings]) : undefined;
  }
  const cwd = !BUNDLED.test(specifier) && findPackage(splitSpecifier(specifier).name, dirname(importer));
  if (!cwd) return undefined;
  if (!enumsByPackage.has(cwd)) {
    const ignore = ['node_modules', 'typings', 'platforms'];
    enumsByPackage.set(cwd, enumsIn(globSync('**/*.d.ts', { cwd, deep: 3, ignore, absolute: true })));
  }
  return enumsByPackage.get(cwd);
}

export function declareConstEnums(program: Program, edited: MagicString, file: string): void {
  for (const statement of program.body) {
    if (statement.type !== 'ImportDeclaration') continue;
    const enums = enumsOf(statement.source.value, file);
    for (const specifier of statement.specifiers) {
      if (specifier.type !== 'ImportSpecifier') continue;
      const { imported, local } = specifier;
      const members = enums?.get(nameOf(imported));
      if (!members) continue;
      // Under another name the import is unused, and is dropped.
      edited.update(imported.start, local.end, `${nameOf(imported)} as __unused_${local.name}`);
      edited.appendLeft(statement.end, `;enum ${local.name} ${members}`);
    }
  }
}
