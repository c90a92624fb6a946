/** What every old module offers beside today's core. */
import { Observable as CurrentObservable, Screen, Device, Utils } from '@nativescript/core';

/** Until core 3, the constructor took the first values. A proxy, so that it is still the class of every view. */
export const Observable: typeof CurrentObservable = new Proxy(CurrentObservable, {
  construct(target, [values], newTarget) {
    const observable = Reflect.construct(target, [], newTarget === Observable ? target : newTarget) as object;
    return typeof values === 'object' ? Object.assign(observable, values) : observable;
  },
});

export const { layout } = Utils;

export { Device as device, Screen as screen };
