/** What every native class here extends. A member that it does not have is a stub, which reports its use. */
import { absentApi } from '../../platform/absent/api.ts';

/** What JavaScript and frameworks ask of any object, and what a subclass keeps for itself. */
const NOT_NATIVE = /^([_$ɵ]|then$|toJSON$|ng[A-Z]|nodeType$)/;

const classNames = new WeakMap<object, string>();

export function nameClass(value: object, name: string): void {
  classNames.set(value, name);
}

function nameOf(owner: object | null): string {
  return !owner ? 'A native object' : (classNames.get(owner) ?? nameOf(Object.getPrototypeOf(owner)));
}

function withStubs(base: object, classOf: (receiver: object) => object): object {
  return new Proxy(base, {
    get: (plain, key, receiver: object) =>
      key in plain || typeof key === 'symbol' || NOT_NATIVE.test(key)
        ? Reflect.get(plain, key, receiver)
        : absentApi(`${nameOf(classOf(receiver))}.${key}`),
  });
}

export class NativeObject {
  equals(other: unknown): boolean {
    return this === other;
  }
}

Object.setPrototypeOf(
  NativeObject.prototype,
  withStubs({}, (instance) => instance.constructor),
);
Object.setPrototypeOf(
  NativeObject,
  withStubs(Object.create(Function.prototype), (type) => type),
);

/** A class that has only constants and static methods. */
export function statics<Members extends object>(members: Members): Members {
  return Object.assign(class extends NativeObject {}, members);
}
