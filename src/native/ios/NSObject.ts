/** NSObject, which an app extends for its delegates, and the base of the Foundation and UIKit classes here. */
import { NativeObject } from '../_shared/object.ts';
import { provide } from '../_shared/registry.ts';

/** It has no stubs, since iOS asks a delegate which methods it has. */
export class NSObject {
  static alloc<Own>(this: new () => Own): Own {
    return new this();
  }

  static new<Own>(this: new () => Own): Own {
    return new this();
  }

  /** JavaScript's way to make a subclass. */
  static extend(members: object): typeof NSObject {
    const subclass = class extends this {};
    Object.defineProperties(subclass.prototype, Object.getOwnPropertyDescriptors(members));
    return subclass;
  }

  init(): this {
    return this;
  }
}

export class CocoaObject extends NativeObject {
  static alloc = NSObject.alloc;
  static new = NSObject.new;

  init(): this {
    return this;
  }
}

provide({ NSObject, UIResponder: NSObject, UIApplicationDelegate: {} });
