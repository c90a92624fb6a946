/** @nativescript-community/gesturehandler, as far as ui-drawer needs it: the pan handler. */
import { GridLayout, Observable } from '@nativescript/core';
import { absentApi } from '../../../platform/absent/api.ts';
import { HandlerType } from './constants.ts';
import { PanGestureHandler } from './pan.ts';

export * from './constants.ts';
export { PanGestureHandler };

let manager: Manager | undefined;

export class Manager extends Observable {
  static getInstance(): Manager {
    return (manager ??= new Manager());
  }

  createGestureHandler(type: string, tag: number, options?: object): object {
    if (type === HandlerType.PAN) return new PanGestureHandler(tag, options);
    return (absentApi(`The "${type}" handler of @nativescript-community/gesturehandler`) as () => object)();
  }
}

export class GestureRootView extends GridLayout {}

/** On a device this puts a view at the root that sees every touch. Here the arbiter sees them already. */
export function install(): void {}
