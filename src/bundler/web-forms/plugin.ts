/** Puts a plugin's web form, or else a stand-in that reports its use, in place of the plugin's native code. */
import type { Plugin } from 'vite';
import type { Context } from '../context.ts';
import { currentPluginName } from '../legacy/paths.ts';
import { findFile, ownFile, splitSpecifier } from '../../project/paths.ts';
import type { Project } from '../../project/project.ts';

const ABSENT = '\0nsweb:absent-plugin:';
const NATIVE_MEMBER = /.*\/node_modules\/(.+)\.(?:android|ios)\.[cm]?[jt]s$/;

/** Where an app keeps its own web forms, which win over nsweb's. */
export const WEB_PLUGINS_FOLDER = 'web-plugins';

/** Both folders have a file or a folder for each package, named as the package is, with the same subpaths. */
export function findWebForm(specifier: string, { root }: Project): string | undefined {
  const current = currentPluginName(specifier);
  return (
    findFile(`${root}/${WEB_PLUGINS_FOLDER}/${current}`, ['.ts', '.js']) ??
    findFile(ownFile(`plugins/${current}`), ['.js'])
  );
}

export function absentPluginId(name: string): string {
  return `${ABSENT}${name}.cjs`;
}

export function nativePluginsPlugin(context: Context): Plugin {
  return {
    name: 'nsweb:native-plugins',
    enforce: 'pre',
    load: {
      filter: { id: [NATIVE_MEMBER, /nsweb:absent-plugin:/] },
      handler(id) {
        const specifier = NATIVE_MEMBER.exec(id)?.[1] ?? id.slice(ABSENT.length, -'.cjs'.length);
        const { name } = splitSpecifier(specifier);
        const webForm = findWebForm(specifier, context.project) ?? findWebForm(name, context.project);
        if (webForm) return `export * from ${JSON.stringify(webForm)};`;
        // CommonJS, because only that can answer to any name that the app imports.
        const helper = JSON.stringify(ownFile('platform/absent/api.js'));
        return `module.exports = require(${helper}).absentModule(${JSON.stringify(name)});`;
      },
    },
  };
}
