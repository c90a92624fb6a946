/** Puts a plugin's web form, or else a stand-in that reports its use, in place of the plugin's native code. */
import type { Plugin } from 'vite';
import { ownFile, splitSpecifier } from '../../project/paths.ts';
import type { Context } from '../context.ts';
import { findWebForm } from './find.ts';

const ABSENT = '\0nsweb:absent-plugin:';
const NATIVE_MEMBER = /.*\/node_modules\/(.+)\.(?:android|ios)\.[cm]?[jt]s$/;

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
