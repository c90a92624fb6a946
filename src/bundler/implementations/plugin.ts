/** Puts a plugin's web implementation, or else a stub that reports its use, in place of the plugin's native code. */
import type { Plugin } from 'vite';
import { findPackage, isFile, ownFile, splitSpecifier } from '../../project/paths.ts';
import type { Context } from '../context.ts';
import { findImplementation, WEB_PLUGINS_FOLDER } from './find.ts';
import { currentPluginName } from './manifests.ts';
import { outlineOf } from './outline.ts';
import { hasNativeParts, scriptAt } from './plain.ts';

const ABSENT = '\0nsweb:absent-plugin:';
const NATIVE_MEMBER = /.*\/node_modules\/(.+)\.(?:android|ios)\.[cm]?[jt]s$/;

export function missingPluginRemedy(name: string): string {
  return `Write one in ${WEB_PLUGINS_FOLDER}/${name}.ts, or give the code that uses it a .web file.`;
}

export function absentPluginId(name: string): string {
  return `${ABSENT}${name}.cjs`;
}

/** CommonJS, because only that can answer to any name that the app imports. */
export function stubCode(name: string, from: string, remedy = missingPluginRemedy(name)): string {
  const outline = outlineOf(findPackage(name, from));
  const own = (file: string): string => `require(${JSON.stringify(ownFile(`platform/absent/${file}.js`))})`;
  const facts = JSON.stringify([name, remedy, outline]).slice(1, -1);
  const makeView = Object.keys(outline.views).length > 0 ? `${own('view')}.absentView` : '';
  return `module.exports = ${own('plugin')}.absentModule(${facts}, ${makeView});`;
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
        const implementation = [specifier, name, splitSpecifier(currentPluginName(specifier)).name]
          .map((each) => findImplementation(each, context.project))
          .find(Boolean);
        if (implementation) return `export * from ${JSON.stringify(implementation)};`;
        const modules = id.lastIndexOf(`/node_modules/${name}/`);
        const { root, look } = context.project;
        if (modules < 0) {
          const folder = findPackage(name, root);
          const entry = folder && !hasNativeParts(folder, look) && scriptAt(folder, look);
          return entry ? `module.exports = require(${JSON.stringify(entry)});` : stubCode(name, root);
        }
        const from = id.slice(0, modules);
        const isPlain = /\.m?js$/.test(id) && !hasNativeParts(`${from}/node_modules/${name}`, look);
        if (isPlain) return undefined;
        // With a device's platform its own file wins, though a plain one beside it can run.
        const plain = id.replace(/\.(android|ios)(?=\.\w+$)/, '');
        return isFile(plain) ? `module.exports = require(${JSON.stringify(plain)});` : stubCode(name, from);
      },
    },
  };
}
