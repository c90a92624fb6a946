/** The process that runs webpack configurations. They are code, which may print, throw, exit or never end. */
import Module, { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { messageOf } from '../user-error.ts';
import { type Additions, type Job, noAdditions } from './additions.ts';
import { extract, type WebpackConfig } from './extract.ts';
import { bundlerApi } from './nativescript-api.ts';
import { isTool, merge, toolStub, withStubs } from './tools.ts';

type Loader = (request: string, ...rest: unknown[]) => unknown;

/** What a tool's stub returns is no string, and old configurations make paths of it. */
const tolerantPath = {
  ...path,
  ...Object.fromEntries(
    (['join', 'resolve', 'relative', 'dirname', 'basename'] as const).map((name) => [
      name,
      (...parts: unknown[]): unknown => Reflect.apply(path[name], path, parts.map(String)),
    ]),
  ),
};

/** The real tools are never loaded, installed or not: they are slow, and old ones do not run on today's Node. */
function interceptRequire(api: object): void {
  const internals = Module as typeof Module & { _load: Loader };
  const load = internals._load;
  const own: Record<string, unknown> = {
    '@nativescript/webpack': withStubs(api, '@nativescript/webpack'),
    'webpack-merge': Object.assign(merge, { merge, smart: merge, default: merge }),
    path: tolerantPath,
  };
  internals._load = (request, ...rest) =>
    Object.hasOwn(own, request) ? own[request] : isTool(request) ? toolStub(request) : load(request, ...rest);
}

async function exportOf(file: string): Promise<unknown> {
  const module = file.endsWith('.mjs') ? await import(pathToFileURL(file).href) : createRequire(file)(file);
  return module.default ?? module;
}

async function run(job: Job): Promise<Additions> {
  const additions = noAdditions();
  const nameOf = (file: string): string => path.relative(job.root, file).replaceAll('\\', '/');
  const reportFailure = (file: string, error: unknown): void =>
    void additions.unhonoured.push({
      name: 'of this file',
      file: nameOf(file),
      remedy: `It could not be run to its end: ${messageOf(error).split('\n')[0]}.`,
    });
  const { api, asFile } = bundlerApi(job, reportFailure);
  interceptRequire(api);

  for (const file of job.dependencyFiles) {
    await asFile(file, async () => {
      const exported = await exportOf(file);
      if (typeof exported === 'function') exported(withStubs(api, '@nativescript/webpack'));
      else api.mergeWebpack(exported as WebpackConfig);
    });
  }
  let config: WebpackConfig | undefined;
  if (job.ownFile) {
    await asFile(job.ownFile, async () => {
      const exported = await exportOf(job.ownFile!);
      [config] = [typeof exported === 'function' ? await exported({ ...job.env }, {}) : exported].flat();
    });
  }
  // After a failure, what was added before it still counts.
  extract(config ?? api.resolveConfig(), job, nameOf(job.ownFile ?? job.dependencyFiles[0]), additions);
  return additions;
}

process.once(
  'message',
  (job: Job) => void run(job).then((result) => process.send!(result, () => process.exit())),
);
