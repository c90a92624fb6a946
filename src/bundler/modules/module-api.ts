/** Gives the scripts of an app and of its plugins what webpack's modules have, and a bundle of Vite's lacks. */
import MagicString from 'magic-string';
import { posix } from 'node:path';
import type { ESTree, Plugin } from 'vite';
import { relativeToProject } from '../../project/project.ts';
import { lineAt } from '../../project/user-error.ts';
import type { Context } from '../context.ts';
import { applies } from '../legacy/rules.ts';
import { editedCode, isOfNativeScript, scriptFilter } from '../scripts/own-scripts.ts';
import {
  declaredNames,
  hasParameters,
  isAssigned,
  isCallee,
  isReference,
  isShorthand,
  keyOf,
  nameOf,
  type Node,
  parseScript,
  type Program,
  propertyOf,
  valueOf,
  walk,
} from '../scripts/syntax.ts';
import { contextCode, folderOf, piecesOf, RUNTIME } from './contexts.ts';

const MAY_USE =
  /\brequire\.(context|ensure|resolve)\b|\b(require|import)\s*\((?!\s*(['"])[^'"]*\3\s*\))|\bmodule(\.(hot|id|filename)\b|\[)|__(dirname|filename|non_webpack_require__|webpack_public_path__)|\bimport\s*\*\s*as\b|webpackContext/;

interface Script {
  file: string;
  /** From the source folder. */
  path: string;
  isPackage: boolean;
  edited: MagicString;
  context: Context;
}

function warn({ context, file, edited }: Script, node: Node, message: string): void {
  const place = `${relativeToProject(context.project, file)}:${lineAt(edited.original, node.start)}`;
  context.logger.warn(`${place}: ${message}`);
}

function rewriteContext(
  call: Node,
  [request, isDeep, filter, mode]: (Node | undefined)[],
  script: Script,
): void {
  const [path, pattern] = [valueOf(request), valueOf(filter)];
  const folder = {
    request: `${String(path).replace(/\/$/, '')}/`,
    keyPrefix: './',
    isDeep: valueOf(isDeep) !== false,
    filter:
      pattern instanceof RegExp ? new RegExp(pattern.source, pattern.flags.replace('g', '')) : /^\.\/.*$/,
    isLazy: /^(lazy|eager)/.test(String(valueOf(mode))),
  };
  const code = typeof path === 'string' && contextCode(folder, script.file, script.context);
  if (!code) warn(script, call, 'This context names no folder. Give it the path of one, as a plain string.');
  script.edited.update(call.start, call.end, code || `${RUNTIME}.context({})`);
}

/** `call` is a `require(request)` or an `import(request)`. */
function rewriteComputed(call: Node, request: Node, script: Script): void {
  const { edited, file, context } = script;
  const isLazy = call.type === 'ImportExpression';
  const keyword = isLazy ? 'import' : 'require';
  const pieces = piecesOf(request);
  const choices = request.type === 'ConditionalExpression' ? [request.consequent, request.alternate] : [];
  const replaceKeyword = (code: string): void =>
    void edited.update(call.start, call.start + keyword.length, code);
  if (!pieces.includes(undefined)) {
    if (request.type !== 'Literal')
      edited.update(request.start, request.end, JSON.stringify(pieces.join('')));
  } else if (choices.length > 0 && choices.every(({ type }) => type === 'Literal')) {
    replaceKeyword('');
    for (const { start, end } of choices) edited.prependRight(start, `${keyword}(`).appendLeft(end, ')');
  } else {
    const folder = folderOf(pieces, isLazy);
    const code = folder && contextCode(folder, file, context);
    // The browser itself imports an address.
    if (code || !isLazy) replaceKeyword(code || runtimeRequire(script));
  }
}

function runtimeRequire({ path }: Script): string {
  return `${RUNTIME}.requireFrom(${JSON.stringify(posix.dirname(path))})`;
}

function rewriteCall(call: ESTree.CallExpression, script: Script): void {
  const { callee, arguments: args } = call;
  const { edited } = script;
  const owner = callee.type === 'MemberExpression' ? callee.object : undefined;
  const method = nameOf(owner) === 'require' && keyOf(callee);
  if (nameOf(callee) === 'require' && args.length === 1) rewriteComputed(call, args[0], script);
  else if (method === 'context') rewriteContext(call, args, script);
  else if (method === 'resolve') edited.update(callee.start, callee.end, 'String');
  else if (method === 'ensure' && hasParameters(args[1])) {
    // Its `require` must be the module's own, for the bundler to follow it.
    for (const { start, end } of args[1].params) edited.update(start, end, '_require');
    edited.update(call.start, args[1].start, 'Promise.resolve().then(');
  } else if (owner?.type === 'MetaProperty' && keyOf(callee) === 'webpackContext') {
    const option = (name: string): Node | undefined => propertyOf(args[1], name)?.value;
    rewriteContext(call, [args[0], ...['recursive', 'regExp', 'mode'].map(option)], script);
  }
}

/** The code for a name that every module has. */
function moduleVariable(name: string, script: Script): string | undefined {
  const { path, context } = script;
  // A bundle is one file, at the top of the app's folder.
  const file = applies('noBundler', context.project) ? `/app/${path}` : '/app/bundle.js';
  const values: Record<string, string> = {
    'module.hot': 'undefined',
    'module.id': JSON.stringify(`./${path}`),
    'module.filename': JSON.stringify(file),
    __filename: JSON.stringify(file),
    __dirname: JSON.stringify(posix.dirname(file)),
    __webpack_public_path__: "'~/'",
    __non_webpack_require__: runtimeRequire(script),
  };
  return Object.hasOwn(values, name) ? values[name] : undefined;
}

function rewrite(program: Program, script: Script): void {
  const { edited } = script;
  const declared = declaredNames(program);
  const namespaces = new Set<string>();
  walk(program, (node, parents) => {
    const parent = parents.at(-1)!;
    if (node.type === 'ImportNamespaceSpecifier') namespaces.add(node.local.name);
    else if (node.type === 'ImportExpression') rewriteComputed(node, node.source, script);
    // A file with a `require` of its own is a bundle already.
    else if (node.type === 'CallExpression' && (!declared.has('require') || !script.isPackage))
      rewriteCall(node, script);
    else if (
      node.type === 'MemberExpression' &&
      nameOf(node.object) === 'module' &&
      !declared.has('module')
    ) {
      const code = !isAssigned(node, parent) && moduleVariable(`module.${keyOf(node)}`, script);
      if (code) edited.update(node.start, node.end, code);
    } else if (node.type === 'Identifier' && isReference(node, parent)) {
      const { name } = node;
      const isUsedAsFunction =
        isCallee(node, parent) ||
        ('superClass' in parent && parent.superClass === node) ||
        (parent.type === 'BinaryExpression' && parent.operator === 'instanceof' && parent.right === node);
      // Under webpack, `import * as moment` is the function that the package assigned to `module.exports`.
      if (namespaces.has(name) && isUsedAsFunction)
        edited.update(
          node.start,
          node.end,
          `Object(typeof ${name} === 'function' ? ${name} : ${name}.default)`,
        );
      if (namespaces.has(name) && parent.type === 'NewExpression' && isUsedAsFunction)
        edited.prependRight(node.start, '(').appendLeft(node.end, ')');
      const code =
        name.startsWith('__') &&
        !declared.has(name) &&
        !isAssigned(node, parent) &&
        moduleVariable(name, script);
      if (code) edited.update(node.start, node.end, isShorthand(parent) ? `${name}: ${code}` : code);
    }
  });
}

export function moduleApiPlugin(context: Context): Plugin {
  return {
    name: 'nsweb:module-api',
    // Neither first nor last: after the compilers, and before Vite's own handling of `import()`.
    transform: {
      filter: { id: scriptFilter(context) },
      handler(code, id) {
        const file = id.replace(/\?.*/, '');
        const program =
          isOfNativeScript(file, code) && MAY_USE.test(code) && parseScript(code, 'compiled.js');
        if (!program) return undefined;
        const edited = new MagicString(code);
        const path = posix.relative(context.project.sourceDir, file);
        rewrite(program, { file, path, isPackage: file.includes('/node_modules/'), edited, context });
        return editedCode(edited);
      },
    },
  };
}
