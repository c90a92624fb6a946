/** Reads the values that a module, or its typings, exports, with those that it passes on from other files. */
import { dirname, join } from 'node:path';
import { type ESTree, parseSync } from 'vite';
import { readJson } from '../../project/config-files.ts';
import { findFile, ownFile } from '../../project/paths.ts';
import { readText } from '../../project/read-text.ts';

/** By name: the value of an enumeration, and otherwise undefined. */
export type Exports = Map<string, Record<string, unknown> | undefined>;
type Statement = ESTree.Program['body'][number];

/** Among the exports of a file that passes on another package's, so that they are not all known. */
export const UNKNOWN_EXPORTS = '*';
const TYPINGS = ['.d.ts', '.android.d.ts'];

function nameOf(name: ESTree.ModuleExportName | ESTree.TSEnumMemberName): string {
  return 'name' in name ? name.name : String('value' in name && name.value);
}

function enumValues({ body }: ESTree.TSEnumDeclaration): Record<string, unknown> {
  let next = 0;
  const entries = body.members.map(({ id, initializer: given }) => {
    const negated = given?.type === 'UnaryExpression' && given.argument.type === 'Literal' && given.argument;
    const value = negated ? -Number(negated.value) : given?.type === 'Literal' ? given.value : next;
    next = Number(value) + 1;
    return [nameOf(id), value];
  });
  return Object.fromEntries(entries);
}

function boundNames(pattern: ESTree.BindingPattern): string[] {
  if (pattern.type === 'Identifier') return [pattern.name];
  if (pattern.type !== 'ObjectPattern') return [];
  return pattern.properties.flatMap((each) =>
    boundNames(each.type === 'Property' ? each.value : each.argument),
  );
}

function declaredBy(statement: Statement): Exports {
  switch (statement.type) {
    case 'VariableDeclaration':
      return new Map(
        statement.declarations.flatMap(({ id }) => boundNames(id)).map((name) => [name, undefined]),
      );
    case 'TSEnumDeclaration':
      return new Map([[statement.id.name, enumValues(statement)]]);
    case 'ClassDeclaration':
    case 'FunctionDeclaration':
    case 'TSDeclareFunction':
      return new Map([[statement.id!.name, undefined]]);
    default:
      return new Map();
  }
}

export function exportsOf(file: string, importers: string[] = []): Exports {
  const found: Exports = new Map();
  if (importers.includes(file)) return found;
  const isTypings = file.endsWith('.d.ts');

  function exportsAt({ value: specifier }: ESTree.StringLiteral): Exports {
    // An implementation imports the shared files that are bundled with it by the plugin's name.
    const path = join(
      specifier.startsWith('.') ? dirname(file) : ownFile('plugins'),
      specifier.replace(/\.js$/, ''),
    );
    const other = findFile(path, isTypings ? TYPINGS : ['.js']);
    // One that names its own plugin means the app's copy.
    return other && other !== file
      ? exportsOf(other, [...importers, file])
      : new Map([[UNKNOWN_EXPORTS, undefined]]);
  }

  /** In typings, `export { A }` may name a type. */
  function localValues(body: Statement[]): Exports {
    const entries = body.flatMap((statement) => {
      if (statement.type !== 'ImportDeclaration') return [...declaredBy(statement)];
      return [...exportsAt(statement.source)].filter(([name]) =>
        statement.specifiers.some(({ local }) => local.name === name),
      );
    });
    return new Map(entries);
  }

  function read(body: Statement[]): void {
    const add = (values: Exports): void => values.forEach((value, name) => found.set(name, value));
    for (const statement of body) {
      if (statement.type === 'ExportAllDeclaration')
        add(
          statement.exported
            ? new Map([[nameOf(statement.exported), undefined]])
            : exportsAt(statement.source),
        );
      // Old typings lie inside `declare module 'the-plugin'`. Others add to core's modules.
      if (
        statement.type === 'TSModuleDeclaration' &&
        'value' in statement.id &&
        !/core\b/.test(statement.id.value)
      )
        read(statement.body?.body ?? []);
      if (
        statement.type !== 'ExportNamedDeclaration' ||
        (statement.exportKind === 'type' && !statement.declaration)
      )
        continue;
      const { declaration, specifiers, source } = statement;
      if (declaration) add(declaredBy(declaration));
      const values = isTypings && specifiers.length > 0 && (source ? exportsAt(source) : localValues(body));
      for (const { local, exported } of specifiers)
        if (!values || values.has(nameOf(local)))
          found.set(nameOf(exported), values ? values.get(nameOf(local)) : undefined);
    }
  }

  read(parseSync(file, readText(file)).program.body);
  return found;
}

/** The typings of the package, or of the part of one, that lies in a folder. */
export function typingsIn(folder: string): string | undefined {
  const { typings, types, main } = readJson<Record<string, string | undefined>>(folder, 'package.json') ?? {};
  return [typings, types, 'index', main]
    .map((path) => path && findFile(join(folder, path.replace(/(\.d\.ts|\.js)$/, '')), TYPINGS))
    .find(Boolean);
}
