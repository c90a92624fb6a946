/** Parses a script and walks its tree. */
import { parseSync } from 'vite';
import type { Flavour } from '../flavours/flavour.ts';
import { withoutSlips } from './old-typescript.ts';

/** An ESTree node, with the fields that nsweb reads. Which of them it has depends on its type. */
export interface Node {
  type: string;
  start: number;
  end: number;
  name: string;
  operator: string;
  computed: boolean;
  optional: boolean;
  shorthand: boolean;
  declare?: boolean;
  directive?: string;
  raw?: string;
  importKind?: string;
  value: Node | string | null;
  id: Node | null;
  init: Node | null;
  source: Node | null;
  object: Node;
  property: Node;
  key: Node;
  local: Node;
  param: Node | null;
  callee: Node;
  left: Node;
  right: Node;
  test: Node;
  consequent: Node;
  alternate: Node | null;
  argument: Node | null;
  expression: Node;
  block: Node;
  handler: Node | null;
  body: Node | Node[];
  arguments: Node[];
  params: Node[];
  elements: (Node | null)[];
  properties: Node[];
  specifiers: Node[];
  imported?: Node;
  decorators?: Node[];
  kind: string;
  parameter?: Node;
  typeAnnotation?: Node | null;
  typeName?: Node;
  types?: Node[];
  static?: boolean;
  declaration?: Node | null;
  declarations?: Node[];
  members: Node[];
  initializer?: Node | null;
  superClass: Node | null;
  update: Node | null;
  quasis: { value: { cooked: string } }[];
  regex?: { pattern: string; flags: string };
}

/** Types and declarations say nothing about what runs. */
const TYPE_FIELDS = new Set([
  'typeAnnotation',
  'typeArguments',
  'typeParameters',
  'returnType',
  'implements',
  'superTypeArguments',
]);
const TYPE_NODES = /^TS(InterfaceDeclaration|TypeAliasDeclaration|DeclareFunction|IndexSignature)$/;

/** Undefined if it has a syntax error, which the bundler reports better. Give `flavour` for a file as it was written. */
export function parseScript(source: string, file: string, flavour?: Flavour): Node | undefined {
  const { components } = flavour ?? {};
  const isComponent = components && file.endsWith(`.${components.extension}`);
  const code = isComponent ? components.scriptIn(source) : source;
  const { program, errors } = parseSync(isComponent ? `${file}.ts` : file, code, {
    sourceType: 'unambiguous',
    lang: flavour?.hasJsxInJs && file.endsWith('.js') ? 'jsx' : undefined,
    preserveParens: false,
  });
  if (errors.length === 0) return program as unknown as Node;
  const fixed = file.endsWith('.ts') ? withoutSlips(source, file) : source;
  return fixed === source ? undefined : parseScript(fixed, file);
}

/** `parents` has the nearest last. Return false to pass over a node's children. */
export function walk(
  node: Node,
  visit: (node: Node, parents: Node[]) => boolean | void,
  parents: Node[] = [],
): void {
  if (node.declare || TYPE_NODES.test(node.type) || visit(node, parents) === false) return;
  parents.push(node);
  for (const [field, value] of Object.entries(node)) {
    if (typeof value !== 'object' || TYPE_FIELDS.has(field)) continue;
    for (const child of (Array.isArray(value) ? value : [value]) as (Node | null)[])
      if (child?.type) walk(child, visit, parents);
  }
  parents.pop();
}

export function namesInPattern(pattern: Node | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ObjectPattern':
      return pattern.properties.flatMap(namesInPattern);
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesInPattern);
    case 'Property':
      return namesInPattern(pattern.value as Node);
    case 'RestElement':
      return namesInPattern(pattern.argument);
    case 'AssignmentPattern':
      return namesInPattern(pattern.left);
    default:
      return [];
  }
}

/** In any scope. A name that a file declares somewhere is taken for its own everywhere. */
export function declaredNames(program: Node): Set<string> {
  const names = new Set<string>();
  walk(program, (node) => {
    const imported = node.type.startsWith('Import') ? node.local : null;
    for (const pattern of [node.id, node.param, imported, ...(node.params ?? [])])
      for (const name of namesInPattern(pattern)) names.add(name);
  });
  return names;
}

/** Whether an identifier stands for a variable, and is not a key, a label or the like. */
export function isReference(node: Node, parent: Node): boolean {
  if (parent.property === node || parent.key === node) return parent.computed;
  return !/^(Import|Export|Labeled|Break|Continue|TSEnumMember|TSQualifiedName)/.test(parent.type);
}

export function isFunction(node: Node): boolean {
  return node.type === 'FunctionExpression' || node.type === 'FunctionDeclaration';
}

export function isModule(program: Node): boolean {
  return (program.body as Node[]).some(({ type }) => /^(Import|Export)/.test(type));
}
