/** Gives the native classes that an app has downloaded to the guards that the bundler puts around its native code. */
import { absentApi, isAbsent } from '../../platform/absent/api.ts';
import { guardNative } from '../../platform/absent/native.ts';
import { Application } from '../../platform/application/application.ts';
import { nameClass, NativeObject } from './object.ts';

/** By their full names, such as `java.util.UUID`. */
const provided = new Map<string, unknown>();
const packages = new Map<string, object>();
/** Objects besides NativeObjects that stand for a native one, with the members that they have been given. */
const extended = new WeakMap<object, object>();

export function provide(values: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(values)) {
    provided.set(name, value);
    if (typeof value === 'function') nameClass(value, name);
  }
}

/** Gives one of core's objects, such as `Utils.android`, members that it has on a device. */
export function extend(target: object, members: object): void {
  if (isAbsent(target)) Object.assign(target, members);
  else Object.defineProperties(target, Object.getOwnPropertyDescriptors(members));
  extended.set(target, isAbsent(target) ? members : target);
}

const isPackage = (name: string): boolean => [...provided.keys()].some((each) => each.startsWith(`${name}.`));

/** A class, or a package such as `android.content`. */
export function lookUp(name: string): unknown {
  if (provided.has(name)) return provided.get(name);
  if (!packages.has(name)) {
    const member = (key: string): unknown =>
      provided.has(key) || isPackage(key) ? lookUp(key) : absentApi(key);
    packages.set(
      name,
      new Proxy({}, { get: (_, key) => (typeof key === 'string' ? member(`${name}.${key}`) : undefined) }),
    );
  }
  return packages.get(name);
}

/** Whether a name such as `java.util.UUID.randomUUID` leads to something, as far as the class's own member. */
function isProvided(name: string): boolean {
  const owner = [...provided.keys()].find((each) => `${name}.`.startsWith(`${each}.`));
  const [, member] = owner ? name.slice(owner.length).split('.') : [];
  return owner ? !member || member in Object(provided.get(owner)) : isPackage(name);
}

/** Set by the file for views: the native object behind an element. */
export const behind: { element?(element: Element, member: string): object | undefined } = {};

/** As `guardNative`, with the member that is read next. A global has none. */
function guard(
  value: unknown,
  name: string,
  place: string,
  method?: string,
  remedy?: string,
  member?: string,
): unknown {
  const [root] = name.split('.');
  if (
    member === undefined &&
    (value === undefined || value === provided.get(root) || value === packages.get(root))
  )
    return isProvided(name) ? lookUp(root) : guardNative(undefined, name, place, undefined, remedy);
  // Old apps import `android` and `ios` from the module `application`.
  if (value === undefined && (root === 'android' || root === 'ios')) value = sideOf(Application, root);
  const members = value instanceof NativeObject ? value : extended.get(value as object);
  if (members && member !== undefined)
    return member in members ? value : guardNative(undefined, name, place, undefined, remedy);
  const ofElement =
    method !== undefined &&
    value instanceof Element &&
    !(method in Object(value)) &&
    behind.element?.(value, method);
  return ofElement || guardNative(value, name, place, method, remedy);
}

type Side = 'android' | 'ios';

/** Each gives the native object of an owner, such as a view, or undefined. */
export const sides: Record<Side, ((owner: unknown) => object | undefined)[]> = { android: [], ios: [] };

/** `owner.android`, for an app that uses it though the web is no Android. */
function sideOf(owner: Record<Side, unknown>, side: Side): unknown {
  return owner[side] ?? sides[side].map((find) => find(owner)).find(Boolean);
}

Object.assign(globalThis, { __nswebNative: guard, __nswebSide: sideOf });
