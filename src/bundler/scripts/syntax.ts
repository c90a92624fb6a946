/** Parses a script, walks its tree, and reads the nodes that most rewrites ask about. */
import { type ESTree, parseSync } from 'vite';
import type { Flavour } from '../flavours/flavour.ts';
import { withoutSlips } from '../legacy/scripts/old-typescript.ts';

export type Node = ESTree.Node;
export type Program = ESTree.Program;
/** `a.b`, as against `a[b]`. */
export type Member = ESTree.StaticMemberExpression | ESTree.PrivateFieldExpression;
type MaybeNode = Node | null | undefined;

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
export function parseScript(source: string, file: string, flavour?: Flavour): Program | undefined {
  const { components } = flavour ?? {};
  const isComponent = components && file.endsWith(`.${components.extension}`);
  const code = isComponent ? components.scriptIn(source) : source;
  const { program, errors } = parseSync(isComponent ? `${file}.ts` : file, code, {
    sourceType: 'unambiguous',
    lang: flavour?.hasJsxInJs && file.endsWith('.js') ? 'jsx' : undefined,
    preserveParens: false,
  });
  if (errors.length === 0) return program;
  const fixed = file.endsWith('.ts') ? withoutSlips(source, file) : source;
  return fixed === source ? undefined : parseScript(fixed, file);
}

/**
 * `parents` has the nearest last. Return false to pass over a node's children. Vite's own Visitor gives neither, and
 * goes into types.
 */
export function walk(
  node: Node,
  visit: (node: Node, parents: Node[]) => boolean | void,
  parents: Node[] = [],
): void {
  if (('declare' in node && node.declare) || TYPE_NODES.test(node.type) || visit(node, parents) === false)
    return;
  parents.push(node);
  for (const [field, value] of Object.entries(node)) {
    if (typeof value !== 'object' || TYPE_FIELDS.has(field)) continue;
    for (const child of (Array.isArray(value) ? value : [value]) as MaybeNode[])
      if (child?.type) walk(child, visit, parents);
  }
  parents.pop();
}

/** The name of an identifier, and '' of any other node. */
export function nameOf(node: MaybeNode): string {
  return node && 'name' in node && typeof node.name === 'string' ? node.name : '';
}

/** The value of a number, a string, a boolean or a regular expression that is written out. */
export function valueOf(node: MaybeNode): unknown {
  return node?.type === 'Literal' ? node.value : undefined;
}

/** The text of a string, or of a template literal that has no expressions. */
export function textOf(node: MaybeNode): string | undefined {
  if (node?.type === 'TemplateLiteral')
    return node.quasis.length === 1 ? (node.quasis[0].value.cooked ?? undefined) : undefined;
  const value = valueOf(node);
  return typeof value === 'string' ? value : undefined;
}

/** The `a` of `{ a: 1 }`, `{ 'a': 1 }`, `b.a` and `b['a']`, and '' if it is computed. */
export function keyOf(node: MaybeNode): string {
  if (!node || !('computed' in node)) return '';
  const key = 'key' in node ? node.key : 'property' in node ? node.property : node.id;
  return textOf(key) ?? (node.computed ? '' : nameOf(key));
}

export function propertyOf(object: MaybeNode, name: string): ESTree.ObjectProperty | undefined {
  if (object?.type !== 'ObjectExpression') return undefined;
  return object.properties.find(
    (property): property is ESTree.ObjectProperty => property.type === 'Property' && keyOf(property) === name,
  );
}

export function isMember(node: MaybeNode): node is Member {
  return node?.type === 'MemberExpression' && !node.computed;
}

/** Whether `parent` calls or constructs `node`. */
export function isCallee(node: Node, parent: MaybeNode): boolean {
  return !!parent && 'callee' in parent && parent.callee === node;
}

export function isAssigned(node: Node, parent: MaybeNode): boolean {
  return parent?.type === 'AssignmentExpression' && parent.left === node;
}

/** Whether a name that stands in `parent` is also its key, as in `{ name }`. */
export function isShorthand(parent: MaybeNode): boolean {
  return parent?.type === 'Property' && parent.shorthand;
}

/** What a statement or a call imports: the `'a'` of `import 'a'`, `export * from 'a'`, `import('a')` and `require('a')`. */
export function importedBy(node: Node): string | undefined {
  const isRequire = node.type === 'CallExpression' && nameOf(node.callee) === 'require';
  const specifier = valueOf(isRequire ? node.arguments[0] : 'source' in node ? node.source : undefined);
  return typeof specifier === 'string' ? specifier : undefined;
}

export function namesInPattern(pattern: MaybeNode): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ObjectPattern':
      return pattern.properties.flatMap(namesInPattern);
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesInPattern);
    case 'Property':
      return namesInPattern(pattern.value);
    case 'RestElement':
      return namesInPattern(pattern.argument);
    case 'AssignmentPattern':
      return namesInPattern(pattern.left);
    default:
      return [];
  }
}

/** The names that a function or a `catch` is given. */
export function parametersOf(node: Node): string[] {
  if (node.type === 'CatchClause') return namesInPattern(node.param);
  return hasParameters(node) ? node.params.flatMap(namesInPattern) : [];
}

/** In any scope. A name that a file declares somewhere is taken for its own everywhere. */
export function declaredNames(program: Program): Set<string> {
  const names = new Set<string>();
  walk(program, (node) => {
    const own =
      'id' in node ? node.id : node.type.startsWith('Import') && 'local' in node ? node.local : null;
    for (const name of [...namesInPattern(own), ...parametersOf(node)]) names.add(name);
  });
  return names;
}

/** Whether an identifier stands for a variable, and is not a key, a label or the like. */
export function isReference(node: Node, parent: Node): boolean {
  if (('property' in parent && parent.property === node) || ('key' in parent && parent.key === node))
    return 'computed' in parent && parent.computed;
  return !/^(Import|Export|Labeled|Break|Continue|TSEnumMember|TSQualifiedName)/.test(parent.type);
}

/** A function with a `this` of its own. */
export function isFunction(node: Node): node is ESTree.Function {
  return node.type === 'FunctionExpression' || node.type === 'FunctionDeclaration';
}

/** Any function, an arrow too. */
export function hasParameters(node: MaybeNode): node is ESTree.Function | ESTree.ArrowFunctionExpression {
  return !!node && (isFunction(node) || node.type === 'ArrowFunctionExpression');
}

export function isModule(program: Program): boolean {
  return program.body.some(({ type }) => /^(Import|Export)/.test(type));
}
