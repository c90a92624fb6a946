/** Puts a plugin's web form, or else a stand-in that reports its use, in place of the plugin's native code. */
import type { Plugin } from 'vite';
import { findFile, ownFile, splitSpecifier } from './paths.ts';

const ABSENT = '\0nsweb:absent-plugin:';
const NATIVE_MEMBER = /.*\/node_modules\/(.+)\.(?:android|ios)\.[cm]?[jt]s$/;

/** `plugins/` has a folder for each package, named as the package is, with the same subpaths. */
export function findWebForm(specifier: string): string | undefined {
  return findFile(ownFile(`plugins/${specifier}`), ['.js']);
}

export function absentPluginId(name: string): string {
  return `${ABSENT}${name}.cjs`;
}

export function nativePluginsPlugin(): Plugin {
  return {
    name: 'nsweb:native-plugins',
    enforce: 'pre',
    load: {
      filter: { id: [NATIVE_MEMBER, /nsweb:absent-plugin:/] },
      handler(id) {
        const specifier = NATIVE_MEMBER.exec(id)?.[1] ?? id.slice(ABSENT.length, -'.cjs'.length);
        const { name } = splitSpecifier(specifier);
        const webForm = findWebForm(specifier) ?? findWebForm(name);
        if (webForm) return `export * from ${JSON.stringify(webForm)};`;
        // CommonJS, because only that can answer to any name that the app imports.
        const helper = JSON.stringify(ownFile('platform/absent/api.js'));
        return `module.exports = require(${helper}).absentModule(${JSON.stringify(name)});`;
      },
    },
  };
}
