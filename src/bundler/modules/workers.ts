/** Bundles the script of `new Worker('./x')`, which a NativeScript app names by a plain string. */
import MagicString from 'magic-string';
import { dirname, resolve } from 'node:path';
import type { Plugin } from 'vite';
import { scriptEndings } from '../../project/look.ts';
import { findFile, isOwnFile, ownFile } from '../../project/paths.ts';
import type { Context } from '../context.ts';
import { virtualModule } from '../filters.ts';

const WORKER_ENTRY = '.nsweb-worker.js';
const NEW_WORKER = /\bnew Worker\(\s*(['"`])((?:\.\.?|[~@])\/[^'"`$]+)\1/g;

export function workersPlugin(context: Context): Plugin {
  const filter = { id: /\.nsweb-worker\.js(\?worker)?$/ };
  return {
    name: 'nsweb:workers',
    enforce: 'pre',
    resolveId: { filter, handler: (id) => id },
    load: {
      filter: { id: /\.nsweb-worker\.js$/ },
      handler: (id) =>
        `import ${JSON.stringify(ownFile('platform/boot/prelude.js'))};\n` +
        `import { startWorker } from ${JSON.stringify(ownFile('platform/worker/start.js'))};\n` +
        `startWorker(() => require(${JSON.stringify(id.slice(0, -WORKER_ENTRY.length))}));`,
    },
    transform: {
      filter: { code: 'new Worker(', id: /\.[cm]?[jt]s$/ },
      handler(code, id) {
        if (isOwnFile(id)) return undefined;
        const { sourceDir, look } = context.project;
        const edited = new MagicString(code);
        for (const { 0: call, 2: path, index } of code.matchAll(NEW_WORKER)) {
          const base = path.startsWith('.') ? resolve(dirname(id), path) : sourceDir + path.slice(1);
          const script = findFile(base.replace(/\.[jt]s$/, ''), scriptEndings(look));
          if (!script) continue;
          const module = JSON.stringify(`${script}${WORKER_ENTRY}?worker`);
          const parent = `require(${JSON.stringify(ownFile('platform/worker/parent.js'))})`;
          edited.overwrite(
            index,
            index + call.length,
            `new (${parent}.sharingStorage(require(${module}).default))(undefined`,
          );
        }
        return edited.hasChanged()
          ? { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) }
          : undefined;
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
