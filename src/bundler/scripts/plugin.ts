/** Adapts the scripts of an app and of its plugins, once compiled, from a device's runtime to a browser's. */
import MagicString from 'magic-string';
import { createHash } from 'node:crypto';
import type { Plugin } from 'vite';
import { relativeToProject } from '../../project/project.ts';
import { readText } from '../../project/read-text.ts';
import type { Context } from '../context.ts';
import { MAY_GUARD_BACK_BUTTON, narrowBackButtonGuards } from './back-button-guard.ts';
import { constructSuperclasses, MAY_CALL_SUPER } from './es5-classes.ts';
import { guardLoops, MAY_LOOP } from './loops.ts';
import { exportAssigned, MAY_ASSIGN_EXPORTS } from './mixed-exports.ts';
import { guardNativeCalls, type Original } from './native-calls.ts';
import { MAY_USE_NATIVE } from './native-names.ts';
import { editedCode, isOfNativeScript, scriptFilter } from './own-scripts.ts';
import { allowSloppyGlobals } from './sloppy-globals.ts';
import { MAY_HAVE_SHORT_URL, fixShortUrls } from './short-urls.ts';
import { type Node, parseScript } from './syntax.ts';
import { MAY_CLAIM_WINDOW, protectWindow } from './window-names.ts';

/** They guard their native code by the platform, and their loops are the hottest there are. */
const FRAMEWORK =
  /\/node_modules\/(@angular|@nativescript\/angular|nativescript-vue|react-nativescript|(@[\w-]+\/)?svelte-native)\//;

export function scriptsPlugin(context: Context): Plugin {
  const { project, flavour } = context;
  return {
    name: 'nsweb:scripts',
    enforce: 'post',
    transform: {
      filter: { id: scriptFilter(context) },
      handler(code, id) {
        const file = id.replace(/\?.*/, '');
        if (!isOfNativeScript(file, code)) return undefined;
        const isPackage = file.includes('/node_modules/');
        const path = relativeToProject(project, file);
        const readOriginal = (): Original => ({ file: path, source: readText(file), flavour });
        const steps: [applies: boolean, edit: (program: Node, edited: MagicString) => void][] = [
          [MAY_CALL_SUPER.test(code), constructSuperclasses],
          [!FRAMEWORK.test(file) && /\.c?js$/.test(file), allowSloppyGlobals],
          [!isPackage && MAY_ASSIGN_EXPORTS.test(code), exportAssigned],
          [!FRAMEWORK.test(file) && MAY_CLAIM_WINDOW.test(code), protectWindow],
          [
            !isPackage && project.look === 'android' && MAY_GUARD_BACK_BUTTON.test(code),
            narrowBackButtonGuards,
          ],
          [!isPackage && MAY_HAVE_SHORT_URL.test(code), fixShortUrls],
          [MAY_USE_NATIVE.test(code), (program, edited) => guardNativeCalls(program, edited, readOriginal)],
          [
            !FRAMEWORK.test(file) && MAY_LOOP.test(code),
            (program, edited) =>
              guardLoops(program, edited, createHash('sha1').update(path).digest('hex').slice(0, 4)),
          ],
        ];
        const edits = steps.filter(([applies]) => applies);
        const program = edits.length > 0 && parseScript(code, 'compiled.js');
        if (!program) return undefined;
        const edited = new MagicString(code);
        for (const [, edit] of edits) edit(program, edited);
        return editedCode(edited);
      },
    },
  };
}
