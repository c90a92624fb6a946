/** What the three pickers share: a row of wheels with a band across the chosen rows. */
import type { View } from '@nativescript/core';
import { createElement } from '../../../engine/dom.ts';
import { type Wheel, WHEEL_ROW_PX } from '../../../engine/wheel.ts';
import { pixels } from '../core/view/box.ts';
import './wheels.css';

const VISIBLE_ROWS = 5;

export function createWheelsElement(wheels: Wheel[]): HTMLElement {
  const element = createElement('div', 'ns-view ns-wheels');
  element.append(...wheels.map((wheel) => wheel.element));
  return element;
}

export function measureWheels(view: View, widthDip: number, widthSpec: number, heightSpec: number): void {
  view._setContentSize(pixels(widthDip), pixels(VISIBLE_ROWS * WHEEL_ROW_PX), widthSpec, heightSpec);
}

/** The whole numbers from `first` to `last`. */
export function range(first: number, last: number, step = 1): number[] {
  return Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, index) => first + index * step);
}

export function twoDigits(value: number): string {
  return String(value).padStart(2, '0');
}
