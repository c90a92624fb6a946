/** Adapts the scripts of an app and of its plugins, once compiled, from a device's runtime to a browser's. */
import MagicString from 'magic-string';
import type { Plugin } from 'vite';
import { isFile, ownFile } from '../../project/paths.ts';
import { relativeToProject } from '../../project/project.ts';
import { readText } from '../../project/read-text.ts';
import type { Context } from '../context.ts';
import { scriptExtensions } from '../flavours/flavour.ts';
import { constructSuperclasses, MAY_CALL_SUPER } from './es5-classes.ts';
import { exportAssigned, MAY_ASSIGN_EXPORTS } from './mixed-exports.ts';
import { guardNativeCalls } from './native-calls.ts';
import { MAY_USE_NATIVE } from './native-uses.ts';
import { allowSloppyGlobals } from './sloppy-globals.ts';
import { parseScript } from './syntax.ts';

const OF_NATIVESCRIPT = /nativescript|tns-core-modules|@angular\//;

export function scriptsPlugin(context: Context): Plugin {
  return {
    name: 'nsweb:scripts',
    enforce: 'post',
    transform: {
      filter: {
        id: {
          include: new RegExp(`\\.(${scriptExtensions(context.flavour).join('|')})($|\\?.*type=script)`),
          exclude: [ownFile('**'), /\.nsweb-\w+\.js$/],
        },
      },
      handler(code, id) {
        const file = id.replace(/\?.*/, '');
        const isPackage = file.includes('/node_modules/');
        if (isPackage && !OF_NATIVESCRIPT.test(file) && !OF_NATIVESCRIPT.test(code)) return undefined;
        const usesNative = MAY_USE_NATIVE.test(code);
        const callsSuper = MAY_CALL_SUPER.test(code);
        const mayBeSloppy = !isPackage && /\.c?js$/.test(file);
        const mayMix = !isPackage && MAY_ASSIGN_EXPORTS.test(code);
        const program =
          (usesNative || callsSuper || mayBeSloppy || mayMix) &&
          isFile(file) &&
          parseScript(code, 'compiled.js');
        if (!program) return undefined;

        const edited = new MagicString(code);
        if (callsSuper) constructSuperclasses(program, edited);
        if (mayBeSloppy) allowSloppyGlobals(program, edited);
        if (mayMix) exportAssigned(program, edited);
        if (usesNative) {
          guardNativeCalls(program, edited, () => ({
            file: relativeToProject(context.project, file),
            source: readText(file),
            flavour: context.flavour,
          }));
        }
        return edited.hasChanged()
          ? { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) }
          : undefined;
      },
    },
  };
}
