/** What a plugin with no web implementation exports. */
import { absentApi, markAbsent } from './api.ts';

/** What the bundler could read of the plugin's typings. */
export interface Outline {
  names: string[];
  /** The values of enumerations and of plain constants. */
  constants: Record<string, unknown>;
  /** The methods of each view. */
  views: Record<string, string[]>;
}

type ViewFactory = (name: string, remedy: string) => { prototype: object };

/** A view must be a real one, since the app may extend it and add it to a layout. */
function viewStub(
  name: string,
  methods: string[],
  api: object,
  remedy: string,
  makeView: ViewFactory,
): object {
  const view = makeView(name, remedy);
  for (const method of methods.filter((key) => !(key in view.prototype)))
    Object.assign(view.prototype, { [method]: Reflect.get(api, method) });
  const get = (target: object, key: PropertyKey): unknown =>
    Reflect.get(key in target || typeof key === 'symbol' || String(key).startsWith('_') ? target : api, key);
  return Object.setPrototypeOf(view, new Proxy(Object.getPrototypeOf(view), { get }));
}

export function absentModule(
  plugin: string,
  remedy: string,
  { names, constants, views }: Outline,
  makeView?: ViewFactory,
): object {
  const api = absentApi(plugin, remedy);
  const known: Record<PropertyKey, unknown> = {
    __proto__: null,
    __esModule: true,
    default: api,
    ...constants,
  };
  for (const name of names) known[name] ??= Reflect.get(api, name);
  for (const [name, methods] of Object.entries(views))
    known[name] = viewStub(
      name,
      methods,
      Reflect.get(api, name),
      `It is a view of ${plugin}. ${remedy}`,
      makeView!,
    );

  const get = (_target: object, key: PropertyKey): unknown =>
    key in known ? known[key] : Reflect.get(api, key);
  // Bundlers copy a module's own keys and keep its prototype, so any other name is answered from there.
  const answers = new Proxy({}, { get });
  const exports = Object.setPrototypeOf(function () {}, answers);
  for (const [key, value] of Object.entries(known))
    if (key !== 'prototype')
      Object.defineProperty(exports, key, { value, enumerable: true, writable: true, configurable: true });
  const module = new Proxy(exports, {
    apply: (_target, self, args) => Reflect.apply(api as () => void, self, args),
    construct: (_target, args, newTarget): object =>
      Reflect.construct(
        api as new () => object,
        args,
        newTarget === module ? (api as new () => object) : newTarget,
      ),
  });
  return markAbsent(module, plugin, remedy);
}
