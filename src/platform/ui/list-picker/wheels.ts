/** What the three pickers share: a face that fills the view, which is most often a row of wheels. */
import type { View } from '@nativescript/core';
import { createElement } from '../../../engine/dom.ts';
import { Wheel, type WheelShape } from '../../../engine/wheel.ts';
import { DRAWS_ANDROID, DRAWS_IOS } from '../../look/look.ts';
import { filling, pixels } from '../core/view/box.ts';
import './wheels.css';

/** One way of showing a picker. Its size is in dips. */
export interface Face {
  element: HTMLElement;
  readonly size: { width: number; height: number; isGreedy?: boolean };
  /** Shows the picker's present value. */
  draw(): void;
}

const SHAPE: WheelShape = DRAWS_ANDROID
  ? { rowPx: 60 }
  : DRAWS_IOS
    ? { rowPx: 32, radiusPx: 84 }
    : { rowPx: 36 };
const IOS_SIZE_DIP = { width: 320, height: 216 };
const CLASSIC_HEIGHT_DIP = 180;

/** Android's wheels of months, days, hours and minutes go round. */
export function createWheel(name: string, onChoose: (row: number) => void, wraps = false): Wheel {
  const wheel = new Wheel(name, onChoose, { ...SHAPE, wraps: DRAWS_ANDROID && wraps });
  wheel.element.dataset.part = name;
  return wheel;
}

export function createWheelsElement(wheels: Wheel[]): HTMLElement {
  const element = createElement('div', 'ns-wheels');
  element.append(...wheels.map((wheel) => wheel.element));
  return element;
}

export function wheelsSize(android: Face['size'], classicWidth: number): Face['size'] {
  return DRAWS_ANDROID
    ? android
    : DRAWS_IOS
      ? IOS_SIZE_DIP
      : { width: classicWidth, height: CLASSIC_HEIGHT_DIP };
}

export function createPickerElement(): HTMLElement {
  return createElement('div', 'ns-view ns-picker');
}

/** A greedy face takes all the width that it is offered. */
export function measureFace(view: View, size: Face['size'], widthSpec: number, heightSpec: number): void {
  view._setContentSize(
    pixels(size.width),
    pixels(size.height),
    size.isGreedy ? filling(widthSpec) : widthSpec,
    heightSpec,
  );
}

/** The whole numbers from `first` to `last`. */
export function range(first: number, last: number, step = 1): number[] {
  return Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, index) => first + index * step);
}

export function twoDigits(value: number): string {
  return String(value).padStart(2, '0');
}
