/** Stubs for webpack and its plugins, which only remember how a configuration set them up. */

const TOOL =
  /^(?![./]|[a-z]:)(?:.*(?:webpack|-loader|terser|uglify|template-compiler|-plugin$)|nativescript-(?:dev-|vue-(?:target|externals)))/i;

/** An instance of a plugin, such as `webpack.DefinePlugin`. */
export class ToolUse {
  constructor(
    readonly tool: string,
    readonly args: unknown[],
  ) {}
}

export function isTool(request: string): boolean {
  return TOOL.test(request);
}

export function toolStub(name: string): new (...args: unknown[]) => ToolUse {
  const target = function () {} as unknown as new () => ToolUse;
  return new Proxy(target, {
    construct: (_target, args) => new ToolUse(name, args),
    apply: () => toolStub(name),
    get(_target, key) {
      if (key === 'prototype') return target.prototype;
      if (key === Symbol.toPrimitive) return () => name;
      if (key === Symbol.iterator) return () => [].values();
      if (typeof key === 'symbol' || key === 'then' || key.startsWith('__')) return undefined;
      return toolStub(key === 'default' ? name : `${name}.${key}`);
    },
  });
}

/** The object, with a stub for each member that it lacks. */
export function withStubs<T extends object>(object: T, name: string): T {
  return new Proxy(object, {
    get: (_target, key) => Reflect.get(key in object ? object : toolStub(name), key),
  });
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return (value as object | undefined)?.constructor === Object;
}

/** As webpack-merge does: lists are joined, and objects merged. */
function mergeTwo(whole: unknown, part: unknown): unknown {
  if (Array.isArray(whole) && Array.isArray(part)) return [...whole, ...part];
  if (!isPlainObject(whole) || !isPlainObject(part)) return part ?? whole;
  const merged = Object.entries(part).map(([key, value]) => [key, mergeTwo(whole[key], value)]);
  return { ...whole, ...Object.fromEntries(merged) };
}

export function merge<T>(...parts: T[]): T {
  return (parts.flat() as unknown[]).reduce(mergeTwo) as T;
}
