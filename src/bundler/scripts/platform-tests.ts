/** Finds where an app asks which platform it is on, and a device of its look would answer otherwise than the web. */
import { relativeToProject } from '../../project/project.ts';
import { readText } from '../../project/read-text.ts';
import { appModules } from '../../project/source-files.ts';
import { lineAt } from '../../project/user-error.ts';
import type { Context } from '../context.ts';
import { scriptExtensions } from '../flavours/flavour.ts';
import { truthOf } from './platform-guards.ts';
import { isMember, isReference, parseScript, walk } from './syntax.ts';

const MAY_ASK = /\b(is(Android|IOS|Apple)|__(ANDROID|IOS|APPLE)__)\b|\.(os|android|ios)\b/;
/** These answer wherever they stand, since an app may keep the answer for its template. */
const FLAG = /(^|\.)(is(Android|IOS|Apple)|__(ANDROID|IOS|APPLE)__)$|evice\.os$/;

/** As `file:line`. None if the app runs as a device already. */
export function findPlatformTests({ project, flavour }: Context): string[] {
  if (project.platform !== 'web') return [];
  const files = [...appModules(project, [`**/*.{${scriptExtensions(flavour).join()}}`]).values()];
  return files.flatMap((path) => {
    const file = `${project.sourceDir}/${path}`;
    const source = readText(file);
    const program = MAY_ASK.test(source) && !path.includes('.web.') && parseScript(source, file, flavour);
    const lines = new Set<number>();
    if (program)
      walk(program, (node, parents) => {
        if (node.type === 'ObjectPattern') return false;
        const parent = parents.at(-1);
        const isTest = parent && 'test' in parent && parent.test === node;
        const isName = isMember(node) || (node.type === 'Identifier' && isReference(node, parent!));
        const isFlag = isName && FLAG.test(source.slice(node.start, node.end));
        if (!isTest && !isFlag) return true;
        const [onWeb, onDevice] = (['web', project.look] as const).map((platform) =>
          truthOf(node, { platform }),
        );
        if (onWeb !== onDevice || (isFlag && onWeb === undefined)) lines.add(lineAt(source, node.start));
        return onWeb === undefined;
      });
    return [...lines].map((line) => `${relativeToProject(project, file)}:${line}`);
  });
}

export function describePlatformTests(places: string[], look: string): string {
  const others =
    places.length > 1 ? `, and in ${places.length - 1} more ${places.length > 2 ? 'places' : 'place'}` : '';
  return `${places[0]}: The app asks for its platform here${others}. The web is neither Android nor iOS, so it skips what a device runs. To run that code, add --platform ${look}.`;
}
