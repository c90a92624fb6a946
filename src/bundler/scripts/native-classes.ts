/** Finds the files of `src/native` that a script needs. Each is named as its class, so there is no list of them. */
import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { ownFile } from '../../project/paths.ts';
import type { NativeUse } from './native-uses.ts';
import { isMember } from './syntax.ts';

interface ClassFile {
  file: string;
  source: string;
  /** What it gives to `provide`, such as `java.util.UUID`, or `NSString` and `NSUTF8StringEncoding`. */
  names: string[];
}

/** The files with what an app reaches through `view.android`, `Application.ios` and their like. */
const OBJECTS = {
  android: ['android/view/View', 'android/app/Activity', 'android/content/Context'],
  ios: ['ios/UIView', 'ios/UIApplication'],
};
const PLATFORMS = { android: '_shared/android-platform', ios: '_shared/ios-platform' };
const OF_UTILS = /\.ad\.\w/;

export const nativeFile = (name: string): string => ownFile(`native/${name}.js`);

let classFiles: ClassFile[] | undefined;

function allClassFiles(): ClassFile[] {
  return (classFiles ??= globSync('{android,java,ios}/**/*.js', { cwd: ownFile('native') }).map((path) => {
    const source = readFileSync(ownFile(`native/${path}`), 'utf8');
    const own = path.replace(/^ios\/|\.js$/g, '').replaceAll('/', '.');
    const others = path.startsWith('ios/')
      ? (/^provide\(\{([^]*)/m.exec(source)?.[1].match(/\b(?:NS|UI)[A-Z]\w+/g) ?? [])
      : [];
    return { file: ownFile(`native/${path}`), source, names: [own, ...others] };
  }));
}

const hasWord = (text: string, word: string): boolean => new RegExp(`\\b${word}\\b`).test(text);
const sourceOf = (name: string): string => readFileSync(nativeFile(name), 'utf8');

function sideOf({ name, kind }: NativeUse, look: 'android' | 'ios'): 'android' | 'ios' | undefined {
  if (kind === 'view') return look;
  return kind === 'object' ? (/(?:^|\.)(android|ios)\./.exec(name)?.[1] as 'android' | undefined) : undefined;
}

/** Whether nsweb has what a use names, as far as can be told without running it. */
export function isImplemented(use: NativeUse, look: 'android' | 'ios', isOnDevice: boolean): boolean {
  const side = sideOf(use, look);
  if (side) {
    // On the web a variable that was given `view.android` holds nothing, and its view cannot be told.
    const isDirect = isMember(use.node) && use.node.property.name === side;
    if (!isOnDevice && use.kind === 'object' && !isDirect && !use.name.startsWith(`${side}.`)) return false;
    const files = [...OBJECTS[side], ...(isOnDevice ? [PLATFORMS[side]] : [])];
    const isEvents = isOnDevice && /^(on|off|once|activity\w+Event)$/.test(use.member!);
    return (
      isEvents ||
      files.some((name) =>
        new RegExp(`(^ +(get |set )?|[{,] )${use.member}( =|\\(|:)`, 'm').test(sourceOf(name)),
      )
    );
  }
  if (isOnDevice && /AndroidApplication\.\w+Event$/.test(use.name)) return true;
  return allClassFiles().some(({ source, names }) =>
    names.some((name) => {
      const [, member] = use.name.slice(name.length).split('.');
      return (
        `${use.name}.`.startsWith(`${name}.`) &&
        (!member || /^(alloc|new|extend)$|Color$|^[A-Z_]+$/.test(member) || hasWord(source, member))
      );
    }),
  );
}

/** `uses` are those that the app may reach. A class may be taken out of its package, so its own name is enough. */
export function nativeFilesFor(code: string, uses: NativeUse[], look: 'android' | 'ios'): string[] {
  const isNamed = (name: string): boolean =>
    uses.some(
      (use) =>
        `${use.name}.`.startsWith(`${name}.`) ||
        (name.startsWith(`${use.name}.`) && hasWord(code, name.replace(/.*\./, ''))),
    );
  const classes = allClassFiles().filter(({ names }) => names.some(isNamed));
  const sides = uses
    .filter((use) => isImplemented(use, look, false))
    .flatMap((use) => sideOf(use, look) ?? []);
  const objects = [...sides, ...(OF_UTILS.test(code) ? ['android' as const] : [])].flatMap(
    (side) => OBJECTS[side],
  );
  return [...new Set([...classes.map(({ file }) => file), ...objects.map(nativeFile)])];
}

export function platformFile(platform: 'android' | 'ios'): string {
  return nativeFile(PLATFORMS[platform]);
}
