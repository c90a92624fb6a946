/** Bundles the script of `new Worker('./x')`, in each of the ways that a NativeScript app may write it. */
import MagicString from 'magic-string';
import { dirname, resolve } from 'node:path';
import type { Plugin } from 'vite';
import { scriptEndings } from '../../project/look.ts';
import { findFile, isOwnFile, ownFile } from '../../project/paths.ts';
import type { Context } from '../context.ts';
import { virtualModule } from '../filters.ts';
import { editedCode } from '../scripts/own-scripts.ts';
import { unresolvedId } from './generated.ts';

const WORKER_ENTRY = '.nsweb-worker.js';
const CLASS_ENTRY = '.nsweb-starter.js';
/** By a plain string, or as `new URL(path, import.meta.url)`. */
const NEW_WORKER =
  /\bnew Worker\(\s*(new URL\(\s*)?(['"`])((?:\.\.?|[~@])\/[^'"`$]+)\2(?:\s*,\s*import\.meta\.url\s*,?\s*\))?/g;
const BY_LOADER = /^!*(?:nativescript-)?worker-loader(?:\?[^!]*)?!/;

export function workersPlugin({ project }: Context): Plugin {
  function findScript(path: string, importer: string): string | undefined {
    const base = path.startsWith('.') ? resolve(dirname(importer), path) : project.sourceDir + path.slice(1);
    return findFile(base.replace(/\.[jt]s$/, ''), scriptEndings(project));
  }
  const classOf = (script: string): string =>
    `require(${JSON.stringify(ownFile('platform/worker/parent.js'))})` +
    `.sharingStorage(require(${JSON.stringify(`${script}${WORKER_ENTRY}?worker`)}).default)`;

  return {
    name: 'nsweb:workers',
    enforce: 'pre',
    resolveId: {
      filter: { id: [/\.nsweb-worker\.js(\?worker)?$/, BY_LOADER] },
      handler(id, importer = '') {
        if (!BY_LOADER.test(id)) return id;
        const path = id.replace(BY_LOADER, '');
        const script = findScript(path, importer);
        return script ? script + CLASS_ENTRY : unresolvedId(path, importer);
      },
    },
    load: {
      filter: { id: /\.nsweb-(worker|starter)\.js$/ },
      handler: (id) =>
        id.endsWith(CLASS_ENTRY)
          ? `module.exports = ${classOf(id.slice(0, -CLASS_ENTRY.length))};`
          : `import ${JSON.stringify(ownFile('platform/boot/prelude.js'))};\n` +
            `import { startWorker } from ${JSON.stringify(ownFile('platform/worker/start.js'))};\n` +
            `startWorker(() => require(${JSON.stringify(id.slice(0, -WORKER_ENTRY.length))}));`,
    },
    transform: {
      filter: { code: 'new Worker(', id: /\.[cm]?[jt]sx?$/ },
      handler(code, id) {
        if (isOwnFile(id)) return undefined;
        const edited = new MagicString(code);
        for (const { 0: call, 1: asUrl, 3: path, index } of code.matchAll(NEW_WORKER)) {
          const script = (!asUrl || call.endsWith(')')) && findScript(path, id);
          if (script) edited.overwrite(index, index + call.length, `new (${classOf(script)})(undefined`);
        }
        return editedCode(edited);
      },
    },
  };
}

/** A worker that imports core gets the widgets' stylesheets with it, and has no page to put them in. */
export function noPageStylesPlugin(): Plugin {
  const empty = '\0nsweb:no-styles.js';
  return {
    ...virtualModule(empty, () => ''),
    resolveId: {
      filter: { id: /\.css$/ },
      handler: (_id, importer) => (importer && isOwnFile(importer) ? empty : undefined),
    },
  };
}
