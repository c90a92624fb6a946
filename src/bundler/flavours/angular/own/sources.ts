/** Gives the bundler the app's scripts as Angular compiled them, and compiles again when one has changed. */
import { statSync } from 'node:fs';
import type { Plugin, ViteDevServer } from 'vite';
import { isFile } from '../../../../project/paths.ts';
import { readText } from '../../../../project/read-text.ts';
import type { Context } from '../../../context.ts';
import { faultyModule } from '../../../modules/faulty-module.ts';
import { isUnresolved } from '../../../modules/generated.ts';
import { findPolyfills } from '../polyfills.ts';
import { type CompiledFile, compileProgram } from './program.ts';
import type { Tools } from './tools.ts';

function stampOf({ inputs }: CompiledFile): string {
  return inputs.map((file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs).join();
}

export function sourcesPlugin(context: Context, tools: Tools): Plugin {
  const roots = new Set([
    context.project.entry,
    ...findPolyfills(context.project),
    ...(context.tests?.files ?? []),
  ]);
  let files = new Map<string, CompiledFile & { stamp: string }>();
  let queue: Promise<unknown> = Promise.resolve();
  let server: ViteDevServer | undefined;

  async function compile(): Promise<void> {
    const before = files;
    const compiled = await compileProgram([...roots], context, tools);
    files = new Map([...compiled].map(([name, file]) => [name, { ...file, stamp: stampOf(file) }]));
    // An edit to an NgModule or a selector changes other files' code, which the bundler would not ask for again.
    const isStale = [...files].some(([name, { stamp, code, fault }]) => {
      const old = before.get(name);
      return old?.stamp === stamp && (old.code !== code || old.fault?.message !== fault?.message);
    });
    if (isStale) setTimeout(() => void server?.restart());
  }

  async function compiledFile(name: string): Promise<CompiledFile | undefined> {
    const known = files.get(name);
    if (known ? known.stamp !== stampOf(known) : roots.has(name)) await compile();
    // The compiler does not follow `require`, or imports in JavaScript.
    if (!files.has(name) && /['"]@angular\/core['"]/.test(readText(name))) {
      roots.add(name);
      await compile();
    }
    return files.get(name);
  }

  return {
    name: 'nsweb:angular',
    enforce: 'pre',
    config: (_user, { command }) => ({
      define:
        command === 'build' && !context.tests
          ? { ngDevMode: false, ngJitMode: false, ngI18nClosureMode: false }
          : {},
    }),
    configureServer: (started) => void (server = started),
    load: {
      filter: { id: /\.ts$/ },
      async handler(id) {
        if (!isFile(id)) return undefined;
        const turn = queue.then(() => compiledFile(id));
        queue = turn.catch(() => {});
        const file = await turn;
        if (!file) return undefined;
        for (const input of file.inputs) this.addWatchFile(input);
        if (!file.fault) return { code: file.code, map: file.map };
        // What Angular says of a class that it could not import is about dependency injection.
        for (const specifier of file.imports)
          if (isUnresolved(await this.resolve(specifier, id))) return `import ${JSON.stringify(specifier)};`;
        return faultyModule(context, file.fault);
      },
    },
  };
}
