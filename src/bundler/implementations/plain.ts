/** Tells a plugin that can run as it is, though it ships a script for each platform, and finds the files that then run. */
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { readJson } from '../../project/config-files.ts';
import { type Look, scriptEndings } from '../../project/look.ts';
import { findFile, isFile } from '../../project/paths.ts';
import { readText } from '../../project/read-text.ts';
import { findNativeUses } from '../scripts/native-uses.ts';
import { parseScript } from '../scripts/syntax.ts';

const NATIVE_SOURCES = ['platforms/**/*.{aar,jar,java,kt,gradle,swift,m}', 'platforms/ios/Podfile'];
/** How a script holds a native object that it got from elsewhere. */
const NATIVE_HOLDER =
  /\b(?:nativeView\w*|(?:create|init)NativeView|_createUI)\b|\._?(?:android|ios)\b(?!\.m?js|['"])/;

function codeIn(file: string): string | undefined {
  return isFile(file) ? readText(file).replace(/^\/\/# sourceMappingURL=.*/m, '') : undefined;
}

function needsDevice(code: string, file: string): boolean {
  const program = parseScript(code, file);
  return !program || NATIVE_HOLDER.test(code) || findNativeUses(program).some(({ isGuarded }) => !isGuarded);
}

/** Whether a package has native sources, a script for one platform only, or one for this look that is its own and uses the device. */
export function hasNativeParts(folder: string, look: Look): boolean {
  const find = (patterns: string[]): string[] =>
    globSync(patterns, { cwd: folder, ignore: ['node_modules'] });
  const isNative = (file: string): boolean => {
    const [own, other] = [look, look === 'ios' ? 'android' : 'ios'].map((platform) =>
      codeIn(`${folder}/${file.replace(/\.\w+(?=\.m?js$)/, `.${platform}`)}`),
    );
    return own !== other && (own === undefined || other === undefined || needsDevice(own, file));
  };
  return find(NATIVE_SOURCES).length > 0 || find(['**/*.{android,ios}.{js,mjs}']).some(isNative);
}

/** The script at a path, as a device finds it: `a.js` may be `a.android.js`, and a folder has a `main`. */
export function scriptAt(path: string, look: Look): string | undefined {
  const { main = '' } = (!isFile(path) && readJson<{ main?: string }>(path, 'package.json')) || {};
  const endings = scriptEndings({ look, platform: 'web' }).filter((ending) => ending.endsWith('js'));
  return findFile(join(path, main).replace(/\.[cm]?js$/, ''), endings);
}
