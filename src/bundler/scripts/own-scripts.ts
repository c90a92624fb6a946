/** Tells the scripts that were written for NativeScript, which are the only ones that nsweb adapts. */
import type MagicString from 'magic-string';
import type { Rolldown } from 'vite';
import { isFile, ownFile } from '../../project/paths.ts';
import type { Context } from '../context.ts';
import { scriptExtensions } from '../flavours/flavour.ts';

const OF_NATIVESCRIPT = /nativescript|tns-core-modules|@angular\//;

export function scriptFilter({ flavour }: Context): { include: RegExp; exclude: (string | RegExp)[] } {
  return {
    include: new RegExp(`\\.(${scriptExtensions(flavour).join('|')})($|\\?.*type=script)`),
    exclude: [ownFile('**'), /\.nsweb-\w+\.js$/],
  };
}

/** The app's own, or a plugin's. */
export function isOfNativeScript(file: string, code: string): boolean {
  const inPackage = file.split('/node_modules/').slice(1).at(-1);
  const isPlatforms = /\.(android|ios)\.\w+$/.test(file);
  return (
    (!inPackage || isPlatforms || OF_NATIVESCRIPT.test(inPackage) || OF_NATIVESCRIPT.test(code)) &&
    isFile(file)
  );
}

/** What a `transform` hook returns. */
export function editedCode(edited: MagicString): Rolldown.SourceDescription | undefined {
  return edited.hasChanged()
    ? { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) }
    : undefined;
}
