/** The web implementation of @nativescript-community/gesturehandler. */
import { GridLayout, Observable } from '@nativescript/core';
import { unhonoured } from '../../_shared/unhonoured.ts';
import { Handler } from './handler.ts';
import { PanGestureHandler } from './pan.ts';
import * as recognized from './recognized.ts';

export * from './constants.ts';
export * from './recognized.ts';
export { NativeViewGestureHandler as ForceTouchGestureHandler } from './recognized.ts';
export { Handler, PanGestureHandler };

const HANDLERS: Record<string, (new (tag: number) => Handler) | undefined> = {
  pan: PanGestureHandler,
  tap: recognized.TapGestureHandler,
  longPress: recognized.LongPressGestureHandler,
  fling: recognized.FlingGestureHandler,
  pinch: recognized.PinchGestureHandler,
  rotation: recognized.RotationGestureHandler,
  nativeView: recognized.NativeViewGestureHandler,
};

let manager: Manager | undefined;

export class Manager extends Observable {
  static getInstance(): Manager {
    return (manager ??= new Manager());
  }

  createGestureHandler(type: string, tag: number, options?: object): Handler {
    if (!HANDLERS[type])
      unhonoured(`The "${type}" handler of @nativescript-community/gesturehandler`, 'It never begins.');
    return Object.assign(new (HANDLERS[type] ?? recognized.NativeViewGestureHandler)(tag), options);
  }
}

export class GestureRootView extends GridLayout {}

/** On a device this puts a view at the root that sees every touch. Here the arbiter sees them already. */
export function install(): void {}
