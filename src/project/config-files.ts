/** Reads an app's configuration files. */
import { getTsconfig, type TsConfigResult } from 'get-tsconfig';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { compileFunction } from 'node:vm';
import { normalizePath, runnerImport } from 'vite';
import { isFile } from './paths.ts';
import { isPlainUtf8, readText } from './read-text.ts';
import { lineAt, messageOf, UserError } from './user-error.ts';

export interface PackageJson {
  name?: string;
  version?: string;
  main?: string;
  nativescript?: { id?: string } & Partial<Record<'tns-android' | 'tns-ios', { version?: string }>>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

export interface NativeScriptConfig {
  id?: string;
  name?: string;
  main?: string;
  appPath?: string;
  appResourcesPath?: string;
  profiling?: string;
  webpackConfigPath?: string;
  tailwind?: { autoload?: boolean };
}

export function readJson<T extends object>(root: string, file: string): T | undefined {
  if (!isFile(join(root, file))) return undefined;
  const text = readText(join(root, file));
  try {
    const value: unknown = JSON.parse(text);
    if (typeof value !== 'object' || value === null) throw new Error('it does not hold an object');
    return value as T;
  } catch (error) {
    const offset = /position (\d+)/.exec(messageOf(error))?.[1];
    const line = offset ? lineAt(text, Number(offset)) : undefined;
    throw new UserError(`This is not valid JSON (${messageOf(error).replace(/\s+/g, ' ')}). Fix the file.`, {
      file,
      line,
    });
  }
}

/** The bundler's resolver reads these for itself, as npm does, and knows UTF-8 alone. */
export function checkUtf8(root: string): void {
  for (const file of ['package.json', 'tsconfig.json', 'jsconfig.json']) {
    if (isFile(join(root, file)) && !isPlainUtf8(readFileSync(join(root, file))))
      throw new UserError(
        'This file is not UTF-8, which Node and its tools need it to be. Save it as UTF-8.',
        { file },
      );
  }
}

export function readTsconfig(root: string): TsConfigResult | undefined {
  // An app that shares its code with a website is built by the first.
  const file = ['tsconfig.tns.json', 'tsconfig.json', 'jsconfig.json'].find((name) =>
    isFile(join(root, name)),
  );
  try {
    return file ? (getTsconfig(root, file) ?? undefined) : undefined;
  } catch (error) {
    throw new UserError(
      `This could not be read: ${messageOf(error).replace(/\.$/, '')}. Fix it, or install what it extends.`,
      { file: file! },
    );
  }
}

/** Runs a CommonJS file that Node would misread, since it knows UTF-8 alone. */
function runDecoded(path: string): unknown {
  const module = { exports: {} };
  const scope = {
    module,
    exports: module.exports,
    require: createRequire(path),
    __filename: path,
    __dirname: dirname(path),
  };
  compileFunction(readText(path), Object.keys(scope), { filename: path })(...Object.values(scope));
  return module.exports;
}

/** Runs a configuration file, in TypeScript or either kind of JavaScript, and gives what it exports. */
export async function runConfigFile<T>(root: string, file: string): Promise<T> {
  const path = normalizePath(join(root, file));
  const { NODE_ENV } = process.env;
  try {
    const isCommonJs = /\.c?js$/.test(file) && !/^\s*export\s+default\b/m.test(readText(path));
    const load = createRequire(path);
    delete load.cache[load.resolve(path)];
    const plugins = [
      { name: 'nsweb:encoding', load: (id: string) => (id === path ? readText(id) : undefined) },
    ];
    const module = isCommonJs
      ? isPlainUtf8(readFileSync(path))
        ? load(path)
        : runDecoded(path)
      : (await runnerImport(path, { logLevel: 'silent', plugins })).module;
    return module.default ?? module;
  } catch (error) {
    throw new UserError(`This file could not be run. Fix it: ${messageOf(error)}`, { file });
  } finally {
    // Vite sets it to "development" for the whole process, and a build would then ship libraries' development code.
    if (NODE_ENV === undefined) delete process.env.NODE_ENV;
  }
}

export async function readConfig(root: string): Promise<NativeScriptConfig | undefined> {
  const file = ['nativescript.config.ts', 'nativescript.config.js'].find((name) => isFile(join(root, name)));
  return file ? runConfigFile(root, file) : readJson<NativeScriptConfig>(root, 'nsconfig.json');
}
