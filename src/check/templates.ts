/** Finds the tags of a framework's templates that nothing defines: not core, the app, or any of its packages. */
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { globSync } from 'tinyglobby';
import type { Context } from '../bundler/context.ts';
import { elementNames } from '../bundler/markup/elements.ts';
import { keyOf, nameOf, type Node, parseScript, valueOf, walk } from '../bundler/scripts/syntax.ts';
import { findPackage, ownFile } from '../project/paths.ts';
import { lineAt } from '../project/user-error.ts';
import type { FileFinding } from './finding.ts';

const REMEDY = 'Check its spelling, or register it.';
const NOT_MARKUP = /<!--[^]*?-->|<(script|style)\b[^]*?<\/\1>|\{\{[^]*?\}\}|=\s*"[^"]*"|=\s*'[^']*'/g;
const TAG = /<([a-z][\w-]*)(?=[\s/>])/gi;
/** What frameworks give a meaning of their own, as `plain` spells it. */
const FRAMEWORK_TAGS =
  /^(v?template|slot|component|keepalive|transition(group)?|teleport|suspense|router(view|link)|(page)?routeroutlet|ng(container|template|content)|actionbarextension|android|ios|apple|web|fragment|style)$/;

/** Frameworks read `list-view`, `listView` and `ListView` alike. */
const plain = (name: string): string => name.replaceAll('-', '').toLowerCase();
const blanked = (text: string): string => text.replace(/[^\n]/g, ' ');

type Tag = [name: string, offset: number];

function tagsIn(markup: string, start = 0): Tag[] {
  return [...markup.replace(NOT_MARKUP, blanked).matchAll(TAG)].map(({ 1: name, index }) => [
    name,
    start + index,
  ]);
}

/** Adds to `words` every name and string of a script, since any of them may define a component. */
function readScript(program: Node, source: string, words: Set<string>): Tag[] {
  const tags: Tag[] = [];
  walk(program, (node) => {
    if (node.type === 'Property' && keyOf(node) === 'template') {
      const { start, end, type } = node.value;
      if (type.endsWith('Literal')) tags.push(...tagsIn(source.slice(start + 1, end - 1), start + 1));
      return false;
    }
    if (node.type === 'JSXIdentifier' || node.type === 'JSXClosingElement') return false;
    const tag = node.type === 'JSXOpeningElement' && nameOf(node.name);
    if (tag) tags.push([tag, node.start]);
    const text =
      node.type === 'TemplateLiteral' ? node.quasis[0].value.cooked : nameOf(node) || valueOf(node);
    if (typeof text === 'string') for (const word of text.split(/[^\w-]+/)) words.add(plain(word));
    return true;
  });
  return tags;
}

/** The quoted names in the packages that may register elements, and in nsweb's implementations of them. */
function namesInPackages({ project }: Context): Set<string> {
  const folders = Object.keys(project.packageJson.dependencies ?? {})
    .filter(
      (name) => /nativescript|svelte|vue|solid|dominative|ngx?-/.test(name) && name !== '@nativescript/core',
    )
    .flatMap((name) => findPackage(name, project.root) ?? []);
  const files = [ownFile('plugins'), ...folders].flatMap((cwd) =>
    globSync('**/*.{js,mjs}', { cwd, absolute: true, ignore: ['node_modules', 'platforms', '**/*.min.js'] }),
  );
  return new Set(
    files
      .flatMap((file) => readFileSync(file, 'latin1').match(/(?<=['"])[a-z][\w-]+(?=['",])/gi) ?? [])
      .map(plain),
  );
}

/** `sources` has the text of each of the app's files, by its path. */
export function templateChecker(
  context: Context,
  sources: Map<string, string>,
): (path: string) => FileFinding[] {
  const { project, flavour } = context;
  if (project.flavour === 'core') return () => [];
  const words = new Set(elementNames().map(plain));
  const tags = new Map<string, Tag[]>();
  for (const [path, source] of sources) {
    const extension = path.slice(path.lastIndexOf('.') + 1);
    const isTemplate = extension === flavour.templateExtension;
    // A WebView's page, or a shared app's website.
    if (extension === 'xml' || (isTemplate && /<(html|body|div|p)\b/.test(source))) continue;
    const program = isTemplate ? undefined : parseScript(source, path, flavour);
    const isMarkup = isTemplate || extension === flavour.components?.extension;
    tags.set(path, [
      ...(isMarkup ? tagsIn(source) : []),
      ...(program ? readScript(program, source, words) : []),
    ]);
    words.add(plain(basename(path).split('.')[0]));
  }

  let inPackages: Set<string> | undefined;
  const isKnown = (name: string): boolean =>
    words.has(name) || FRAMEWORK_TAGS.test(name) || (inPackages ??= namesInPackages(context)).has(name);
  return (path) =>
    (tags.get(path) ?? [])
      .filter(([name]) => !isKnown(plain(name)))
      .map(([name, offset]) => ({
        kind: 'element',
        name: `<${name}>`,
        line: lineAt(sources.get(path)!, offset),
        remedy: REMEDY,
      }));
}
