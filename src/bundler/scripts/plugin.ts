/** Adapts the scripts of an app and of its plugins, once compiled, from a device's runtime to a browser's. */
import type { Plugin } from 'vite';
import { relativeToProject } from '../../project/project.ts';
import { readText } from '../../project/read-text.ts';
import type { Context } from '../context.ts';
import { rulesFor } from '../legacy/rules.ts';
import { loopGuards } from './loops.ts';
import { nativeCallGuards } from './native-calls.ts';
import { editedCode, isOfNativeScript, scriptFilter } from './own-scripts.ts';
import { type Rewrite, rewritten, scriptAt } from './rewrite.ts';
import { WINDOW_NAMES } from './window-names.ts';

function passPlugin(name: string, context: Context, rewritesOf: (file: string) => Rewrite[]): Plugin {
  return {
    name,
    enforce: 'post',
    transform: {
      filter: { id: scriptFilter(context) },
      handler(code, id) {
        const file = id.replace(/\?.*/, '');
        if (!isOfNativeScript(file, code)) return undefined;
        return editedCode(rewritten(scriptAt(file, code), rewritesOf(file)));
      },
    },
  };
}

export function scriptsPlugins(context: Context): Plugin[] {
  const { project, flavour } = context;
  const rules = rulesFor(project);
  return [
    passPlugin('nsweb:scripts', context, (file) => {
      const path = relativeToProject(project, file);
      return [
        ...rules.flatMap(({ script }) => script ?? []),
        WINDOW_NAMES,
        nativeCallGuards(project, () => ({ file: path, source: readText(file), flavour })),
        loopGuards(path),
      ];
    }),
    passPlugin('nsweb:last-scripts', context, () => rules.flatMap(({ lastScript }) => lastScript ?? [])),
  ];
}
