/** The parts of webpack's module API that need the running app. The bundler writes the calls. */
import { normalizePath } from '../file-system/paths.ts';

type Loaders = Record<string, () => unknown>;

export interface RequireContext {
  (request: string): unknown;
  keys(): string[];
  resolve(request: string): string;
}

function notFound(request: string): Error {
  return Object.assign(new Error(`Cannot find module '${request}'`), { code: 'MODULE_NOT_FOUND' });
}

/** `require.context`, and the folder behind a computed path. A lazy one gives promises. */
export function context(loaders: Loaders, isLazy?: boolean): RequireContext {
  const resolve = (request: string): string => {
    if (!Object.hasOwn(loaders, request)) throw notFound(request);
    return request;
  };
  const load = (request: string): unknown => loaders[resolve(request)]();
  return Object.assign(isLazy ? async (request: string) => load(request) : load, {
    keys: () => Object.keys(loaders),
    resolve,
  });
}

/** For a path of which nothing is known ahead: one of the app's modules, if core has it by name. */
export function requireFrom(folder: string): (request: string) => unknown {
  return (request) => {
    const path = request.startsWith('.') ? `${folder}/${request}` : request.replace(/^[~@]\/|^\/app\//, '');
    const name = normalizePath(`/${path}`).slice(1);
    if (!globalThis.moduleExists(name)) throw notFound(request);
    return globalThis.loadModule(name);
  };
}
