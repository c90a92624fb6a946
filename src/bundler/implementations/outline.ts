/** Reads what a native plugin exports, so that its stub can have the same names, constants and views. */
import { readFileSync, statSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import type { ESTree } from 'vite';
import { elementFile } from '../markup/elements.ts';
import { keyOf, nameOf, type Node, parseScript, valueOf } from '../scripts/syntax.ts';

/** As `platform/absent/plugin.ts` takes it. */
export interface Outline {
  names: string[];
  constants: Record<string, unknown>;
  views: Record<string, string[]>;
}

/** Larger files are the typings of native libraries. */
const MAX_FILE_BYTES = 300_000;
const NOT_THE_API = [
  'node_modules',
  'platforms',
  'typings',
  'angular',
  'vue*',
  'svelte',
  'react',
  'demo*',
  '{hooks,scripts}',
  '**/*.ios.js',
];
const ASSIGNED_EXPORT = /\bexports\.([a-z$][\w$]*) = /gi;
const VIEW_BASE =
  /^(View(Base|Common)?|(Content|Container|CustomLayout)View|LayoutBase|(Editable)?TextBase)$/;
const NO_VIEW = /^(Animation|Binding|Builder|Font|Style|\w*(Property|Transition|Data|Helper|Observer))$/;

function literalOf(node: Node | null | undefined): unknown {
  if (node?.type === 'UnaryExpression' && node.operator === '-') return -Number(literalOf(node.argument));
  return valueOf(node) instanceof RegExp ? undefined : valueOf(node);
}

function valuesOf(enumeration: ESTree.TSEnumDeclaration): Record<string, unknown> {
  let next = 0;
  const entries = enumeration.body.members.map(({ id, initializer }) => {
    const value = literalOf(initializer) ?? next;
    next = Number(value) + 1;
    return [nameOf(id) || valueOf(id), value];
  });
  return Object.fromEntries(entries);
}

export function outlineOf(folder: string | undefined): Outline {
  const names = new Set<string>();
  const constants: Outline['constants'] = {};
  const classes = new Map<string, { base?: string; methods: string[] }>();

  function note(declaration: Node): void {
    for (const { id, init } of declaration.type === 'VariableDeclaration' ? declaration.declarations : []) {
      if (id.type !== 'Identifier') continue;
      names.add(id.name);
      if (literalOf(init) !== undefined) constants[id.name] = literalOf(init);
    }
    const name = 'id' in declaration && nameOf(declaration.id);
    if (!name || /Interface|TypeAlias/.test(declaration.type)) return;
    names.add(name);
    if (declaration.type === 'TSEnumDeclaration') constants[name] = valuesOf(declaration);
    if (declaration.type !== 'ClassDeclaration') return;
    const methods = declaration.body.body
      .filter((member) => 'kind' in member && member.kind === 'method' && !member.static)
      .map(keyOf);
    const base = keyOf(declaration.superClass) || nameOf(declaration.superClass) || undefined;
    const known = classes.get(name);
    classes.set(name, {
      base: known?.base ?? (base === name ? undefined : base),
      methods: [...(known?.methods ?? []), ...methods],
    });
  }

  const files = folder
    ? globSync('**/*.{js,d.ts}', { cwd: folder, absolute: true, ignore: NOT_THE_API, deep: 3 })
    : [];
  for (const file of files.filter((path) => statSync(path).size < MAX_FILE_BYTES).sort()) {
    const source = readFileSync(file, 'utf8');
    for (const [, name] of source.matchAll(ASSIGNED_EXPORT)) names.add(name);
    if (!/\bexport\s/.test(source)) continue;
    for (const statement of parseScript(source, file)?.body ?? [])
      if (statement.type === 'ExportNamedDeclaration' && statement.declaration) note(statement.declaration);
  }

  /** Undefined for a class that is no view. */
  function viewMethods(name: string, depth = 0): string[] | undefined {
    const { base, methods = [] } = classes.get(name) ?? {};
    if (!base || depth > classes.size) return undefined;
    const isCores = VIEW_BASE.test(base) || (!classes.has(base) && !NO_VIEW.test(base) && elementFile(base));
    const inherited = isCores ? [] : viewMethods(base, depth + 1);
    return inherited && [...new Set([...inherited, ...methods])].filter((method) => /^[a-z]/i.test(method));
  }
  const views = [...classes.keys()].map((name) => [name, viewMethods(name)]).filter(([, methods]) => methods);
  return { names: [...names], constants, views: Object.fromEntries(views) };
}
