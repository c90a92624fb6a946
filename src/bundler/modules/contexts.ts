/** Writes the code for a folder of modules: `require.context`, and `require` or `import()` of a computed path. */
import { posix } from 'node:path';
import { globSync } from 'tinyglobby';
import { chooseVariants } from '../../project/look.ts';
import { findPackage, ownFile, splitSpecifier } from '../../project/paths.ts';
import type { Context } from '../context.ts';
import { escapeRegex } from '../filters.ts';
import { scriptExtensions } from '../flavours/flavour.ts';
import type { Node } from '../scripts/syntax.ts';
import { pathMatcher } from './aliases.ts';

export const RUNTIME = `require(${JSON.stringify(ownFile('platform/boot/modules.js'))})`;

const NOT_MODULES = [
  '**/node_modules',
  '**/App_Resources',
  '**/*.d.ts',
  'platforms',
  '**/{tests,__tests__,__mocks__}',
];

export interface Folder {
  /** As the code spells it, ending in a slash. */
  request: string;
  /** What each key starts with. */
  keyPrefix: string;
  isDeep: boolean;
  filter: RegExp;
  /** A lazy folder gives promises, and each of its modules is fetched when it is asked for. */
  isLazy: boolean;
}

function locate(request: string, importer: string, context: Context): string | undefined {
  if (request.startsWith('.')) return posix.join(posix.dirname(importer), request);
  const { name, subpath } = splitSpecifier(request);
  const alias = context.additions.aliases[name] || findPackage(name, context.project.root);
  return alias ? `${alias}/${subpath}` : pathMatcher(context)(`${request}-`)[0]?.slice(0, -1);
}

/** Undefined if there can be no such folder. */
export function contextCode(folder: Folder, importer: string, context: Context): string | undefined {
  const cwd = locate(folder.request, importer, context);
  if (!cwd) return undefined;
  const implied = ['json', ...scriptExtensions(context.flavour)];
  const pattern = `${folder.isDeep ? '**/' : ''}*.{${[...implied, 'xml', 'css', 'scss'].join()}}`;
  const ignore = /spec|test/.test(folder.filter.source)
    ? NOT_MODULES.slice(0, -1)
    : [...NOT_MODULES, '**/*.{spec,test}.*'];
  const files = chooseVariants(
    globSync(pattern, { cwd, ignore, expandDirectories: false }).sort(),
    context.project,
  );
  const ending = new RegExp(`\\.(${implied.join('|')})$`);
  const loaders = new Map<string, string>();
  for (const [name, file] of files) {
    // As webpack has them: by every spelling that an import may have.
    const stem = name.replace(ending, '');
    for (const spelling of [stem.replace(/(^|\/)index$/, ''), stem, name]) {
      const path = JSON.stringify(posix.join(cwd, file));
      if (folder.filter.test(`./${spelling}`))
        loaders.set(folder.keyPrefix + spelling, `() => ${folder.isLazy ? 'import' : 'require'}(${path})`);
    }
  }
  const members = [...loaders].map(([key, loader]) => `${JSON.stringify(key)}: ${loader}`);
  return `${RUNTIME}.context({ ${members.join(', ')} }, ${folder.isLazy})`;
}

/** The pieces of a string that is put together, with undefined for each that is known only when the app runs. */
export function piecesOf(node: Node): (string | undefined)[] {
  if (node.type === 'Literal') return [String(node.value)];
  if (node.type === 'BinaryExpression' && node.operator === '+')
    return [...piecesOf(node.left), ...piecesOf(node.right)];
  if (node.type === 'TemplateLiteral')
    return node.quasis.flatMap(({ value }) => [undefined, value.cooked ?? '']).slice(1);
  return [undefined];
}

/** The folder that a computed path lies in, if its start is known. */
export function folderOf(pieces: (string | undefined)[], isLazy: boolean): Folder | undefined {
  const known = pieces.slice(0, pieces.indexOf(undefined)).join('');
  const request = known.slice(0, known.lastIndexOf('/') + 1);
  if (!request) return undefined;
  const rest = [known.slice(request.length), ...pieces.slice(pieces.indexOf(undefined))];
  const filter = new RegExp(
    `^\\./${rest.map((piece) => (piece === undefined ? '.*' : escapeRegex(piece))).join('')}$`,
  );
  return { request, keyPrefix: request, isDeep: true, filter, isLazy };
}
