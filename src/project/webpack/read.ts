/** Finds the webpack configuration of an app and of its dependencies, and has it run in a process of its own. */
import { fork } from 'node:child_process';
import { relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { normalizePath } from 'vite';
import { findPackage, isFile } from '../paths.ts';
import { type Project, relativeToProject } from '../project.ts';
import { readText } from '../read-text.ts';
import { UserError } from '../user-error.ts';
import { type Additions, type Job, noAdditions } from './additions.ts';

const TIME_LIMIT_MS = 30_000;
/** These configure a framework or a tool that nsweb sets up by itself. */
const SET_UP_BY_NSWEB =
  /^(@nativescript\/(core|angular|tailwind|unit-test-runner|webpack|preview-cli)|nativescript-vue|react-nativescript|(@nativescript-community\/)?(svelte-native|solid-js)|dominative)$/;
/** What every template has, without its comments and spaces. It is not worth a process. */
const STOCK =
  /^constwebpack=require\(.@nativescript\/webpack.\);?module\.exports=\(?env\)?=>\{webpack\.init\(env\);?returnwebpack\.resolveConfig\(\);?\};?$/;

export function webpackConfigFile({ root, config }: Project): string {
  return normalizePath(resolve(root, config.webpackConfigPath ?? 'webpack.config.js'));
}

function runApart(job: Job): Promise<Additions | string> {
  return new Promise((settle) => {
    const script = fileURLToPath(new URL('run.js', import.meta.url));
    // What a configuration prints is about a native build.
    const child = fork(script, { cwd: job.root, stdio: 'ignore', execArgv: [], timeout: TIME_LIMIT_MS });
    child.once('message', (additions) => settle(additions as Additions));
    child.once('error', ({ message }) => settle(message));
    child.once('close', (code) =>
      settle(code === null ? `it ran for ${TIME_LIMIT_MS / 1000} s` : 'it ended its process'),
    );
    child.send(job);
  });
}

/** `--env.replace=a.ts:b.ts,c.xml:d.xml`. */
function replacementsIn(project: Project): Record<string, string> {
  const pairs = [project.settings.env?.replace ?? []].flat().flatMap((list) => String(list).split(/,\s*/));
  return Object.fromEntries(
    pairs.map((pair) => {
      const paths = pair.split(':').map((path) => normalizePath(resolve(project.root, path)));
      if (paths.length === 2 && isFile(paths[1])) return paths;
      throw new UserError(
        `"${pair}" is no file replacement. Give --env.replace a file, a colon, and an existing file to take its place.`,
      );
    }),
  );
}

/** Never fails for a fault of the configuration's: that is one more setting that is not honoured. */
export async function readAdditions(
  project: Project,
  isDev: boolean,
  hasImplementation: (name: string) => boolean,
): Promise<Additions> {
  const { root, sourceDir, entry, flavour, config, look, packageJson, settings } = project;
  const own = webpackConfigFile(project);
  const isStock = !isFile(own) || STOCK.test(readText(own).replace(/\/\*[^]*?\*\/|^\s*\/\/.*|\s/gm, ''));
  const dependencyFiles = Object.keys({ ...packageJson.dependencies, ...packageJson.devDependencies })
    .filter((name) => !SET_UP_BY_NSWEB.test(name))
    .map((name) => [name, `${findPackage(name, root)}/nativescript.webpack.js`])
    .flatMap(([name, file]) => (isFile(file) && !hasImplementation(name) ? file : []));
  const env = {
    [look]: true,
    production: !isDev,
    appPath: relative(root, sourceDir),
    appResourcesPath: relative(root, project.resourcesDir),
    ...settings.env,
  };
  const job = {
    root,
    sourceDir,
    entry,
    flavour,
    config,
    env,
    ownFile: isStock ? undefined : own,
    dependencyFiles,
  };
  const result = isStock && dependencyFiles.length === 0 ? noAdditions() : await runApart(job);
  const additions = typeof result === 'string' ? noAdditions() : result;
  if (typeof result === 'string') {
    const file = relativeToProject(project, job.ownFile ?? dependencyFiles[0]);
    additions.unhonoured.push({ name: 'of this file', file, remedy: `It could not be run: ${result}.` });
  }
  Object.assign(additions.replacements, replacementsIn(project));
  return additions;
}

export function describeUnhonoured({ file, name, remedy }: Additions['unhonoured'][number]): string {
  return `${file}: The build setting ${name} is not honoured. ${remedy}`;
}
