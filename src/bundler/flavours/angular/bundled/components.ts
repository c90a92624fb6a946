/** Puts a component's template and stylesheets into its metadata, where the compiler in the browser finds them. */
import type MagicString from 'magic-string';
import { relativeToProject } from '../../../../project/project.ts';
import { readText } from '../../../../project/read-text.ts';
import { lineAt, type Place, UserError } from '../../../../project/user-error.ts';
import type { Context } from '../../../context.ts';
import { keyOf, type Node, propertyOf, textOf } from '../../../scripts/syntax.ts';
import { argumentsOf, nameCalled } from '../metadata.ts';
import type { Resources } from '../resources.ts';
import type { Era } from '../versions.ts';
import { type Compiler, FACADES } from './packages.ts';
import { adaptTemplate } from './templates.ts';

interface Job {
  edited: MagicString;
  file: string;
  context: Context;
  compiler: Compiler;
  era: Era;
  resources: Resources;
}

/** By these parts, since an app may well have a component of its own named `tabs`. */
const HAS_REMOVED_TABS = /<tab-?(strip|content-?item)\b/i;

export function isComponentMetadata(node: Node, parents: Node[]): boolean {
  if (node.type !== 'ObjectExpression') return false;
  // The second is the static form that View Engine left in libraries.
  return (
    nameCalled(parents.at(-1)!) === 'Component' ||
    (keyOf(parents.at(-2)) === 'args' && !!propertyOf(node, 'templateUrl'))
  );
}

/** The expressions that a value chooses from or lists, as in `[isIOS ? 'a.css' : 'b.css']`. */
function leavesOf(node: Node | null): Node[] {
  if (node?.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(leavesOf);
  return node?.type === 'ArrayExpression' ? node.elements.flatMap(leavesOf) : node ? [node] : [];
}

function placeOf({ start }: Node, { edited, file, context }: Job): Place {
  return { file: relativeToProject(context.project, file), line: lineAt(edited.original, start) };
}

function urlOf(leaf: Node, job: Job): string {
  const url = textOf(nameCalled(leaf) === 'require' ? argumentsOf(leaf)[0] : leaf);
  if (url !== undefined) return url;
  throw new UserError(
    'This path must be known when the app is built. Write it as a string.',
    placeOf(leaf, job),
  );
}

function templateFor(leaf: Node, isUrl: boolean, job: Job): string | undefined {
  const { context, compiler, era, resources, file } = job;
  if (!isUrl) {
    const text = textOf(leaf);
    return text && adaptTemplate(text, placeOf(leaf, job), compiler, era);
  }
  const url = urlOf(leaf, job);
  const found = resources.find(url, file);
  if (!found)
    throw new UserError(
      `The template "${url}" does not exist. Create it, or correct the path.`,
      placeOf(leaf, job),
    );
  return adaptTemplate(readText(found), { file: relativeToProject(context.project, found) }, compiler, era);
}

async function stylesFor(leaf: Node, job: Job): Promise<string> {
  const { context, resources, file } = job;
  const url = urlOf(leaf, job);
  const found = resources.find(url, file);
  if (!found) {
    // Before webpack, a missing stylesheet was read as an empty one.
    const message = `The stylesheet "${url}" does not exist. Create it, or correct the path.`;
    context.logger.warn(new UserError(message, placeOf(leaf, job)).message);
    return '';
  }
  resources.faults.delete(file);
  const css = await resources.compileStyles(readText(found), { containingFile: file, resourceFile: found });
  if (resources.faults.has(file)) throw resources.faults.get(file)!;
  return css;
}

export async function inlineResources(metadata: Node, job: Job): Promise<void> {
  const { edited } = job;
  const replace = ({ start, end }: Node, code: string): void => void edited.overwrite(start, end, code);
  const [moduleId, template, templateUrl, styleUrls] = [
    'moduleId',
    'template',
    'templateUrl',
    'styleUrls',
  ].map((name) => propertyOf(metadata, name));
  if (moduleId) replace(moduleId, 'moduleId: undefined');

  if (templateUrl) replace(templateUrl.key, 'template');
  for (const property of [template, templateUrl]) {
    for (const leaf of leavesOf(property?.value ?? null)) {
      const text = templateFor(leaf, property === templateUrl || nameCalled(leaf) === 'require', job);
      if (text === undefined) continue;
      replace(leaf, JSON.stringify(text));
      if (HAS_REMOVED_TABS.test(text)) edited.prepend(`require(${JSON.stringify(`${FACADES}tabs.js`)});`);
    }
  }

  if (!styleUrls) return;
  replace(styleUrls.key, 'linkedStyles');
  for (const leaf of leavesOf(styleUrls.value)) replace(leaf, JSON.stringify(await stylesFor(leaf, job)));
}
