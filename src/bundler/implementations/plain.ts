/** Tells a plugin that can run as it is, though it ships a script for each platform, and finds the files that then run. */
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { readJson } from '../../project/config-files.ts';
import { type Look, scriptEndings } from '../../project/look.ts';
import { findFile, isFile } from '../../project/paths.ts';
import { readText } from '../../project/read-text.ts';
import { isImplemented } from '../scripts/native-classes.ts';
import { findNativeUses, type NativeUse } from '../scripts/native-uses.ts';
import { declaredNames, isReference, parseScript, type Program, walk } from '../scripts/syntax.ts';

const NATIVE_SOURCES = ['platforms/**/*.{aar,jar,java,kt,gradle,swift,m}', 'platforms/ios/Podfile'];
/** A view's own native view cannot be made of the few native classes that nsweb has. */
const NATIVE_VIEW = /\b(?:nativeView\w*|(?:create|init)NativeView|_createUI)\b/;

/** Of the classes that NativeScript gives every script, those that Node lacks. */
const RUNTIME_CLASS = /^(?:NativeClass|XMLHttpRequest|FileReader|Worker)$/;

function codeIn(file: string): string | undefined {
  return isFile(file) ? readText(file).replace(/^\/\/# sourceMappingURL=.*/m, '') : undefined;
}

/** A class that is neither the script's, JavaScript's nor the system's comes from a native library. */
function namesLibraryClass(program: Program, uses: NativeUse[]): boolean {
  const declared = declaredNames(program);
  let isFound = false;
  walk(program, (node, parents) => {
    if (node.type !== 'Identifier' || !/^[A-Z]/.test(node.name) || !isReference(node, parents.at(-1)!))
      return;
    const isKnown = declared.has(node.name) || node.name in globalThis || RUNTIME_CLASS.test(node.name);
    isFound ||= !isKnown && !uses.some((use) => use.node === node);
  });
  return isFound;
}

function needsDevice(code: string, file: string, look: Look): boolean {
  const program = parseScript(code, file);
  if (!program || NATIVE_VIEW.test(code)) return true;
  // A native class that is extended is to be called by the system, and no system is there.
  const isExtended = ({ name, node }: NativeUse): boolean =>
    name.endsWith('.extend') ||
    /(\bextends\s+|\}\)?\()$/.test(code.slice(Math.max(node.start - 12, 0), node.start));
  const uses = findNativeUses(program);
  return (
    namesLibraryClass(program, uses) ||
    uses.some((use) => !use.isGuarded && (isExtended(use) || !isImplemented(use, look, false)))
  );
}

/** Whether a package has native sources, a script for one platform only, or one for this look that is its own and uses what nsweb lacks. */
export function hasNativeParts(folder: string, look: Look): boolean {
  const find = (patterns: string[]): string[] =>
    globSync(patterns, { cwd: folder, ignore: ['node_modules'] });
  const isNative = (file: string): boolean => {
    const [own, other] = [look, look === 'ios' ? 'android' : 'ios'].map((platform) =>
      codeIn(`${folder}/${file.replace(/\.\w+(?=\.m?js$)/, `.${platform}`)}`),
    );
    return own !== other && (own === undefined || other === undefined || needsDevice(own, file, look));
  };
  return find(NATIVE_SOURCES).length > 0 || find(['**/*.{android,ios}.{js,mjs}']).some(isNative);
}

/** The script at a path, as a device finds it: `a.js` may be `a.android.js`, and a folder has a `main`. */
export function scriptAt(path: string, look: Look): string | undefined {
  const { main = '' } = (!isFile(path) && readJson<{ main?: string }>(path, 'package.json')) || {};
  const endings = scriptEndings({ look, platform: 'web' }).filter((ending) => ending.endsWith('js'));
  return findFile(join(path, main).replace(/\.[cm]?js$/, ''), endings);
}
