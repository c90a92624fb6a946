/** ListPicker: one wheel of items. */
import type { Color } from '@nativescript/core';
import {
  itemsProperty,
  ListPickerBase,
  selectedIndexProperty,
  textFieldProperty,
} from '@nativescript/core/ui/list-picker/list-picker-common';
import { colorProperty } from '@nativescript/core/ui/styling/style-properties';
import type { Wheel } from '../../../engine/wheel.ts';
import { tint } from '../styling/control-colors.ts';
import {
  createPickerElement,
  createWheel,
  createWheelsElement,
  measureFace,
  range,
  wheelsSize,
} from './wheels.ts';

export * from '@nativescript/core/ui/list-picker/list-picker-common';

const SIZE_DIP = wheelsSize({ width: 64, height: 180 }, 200);

export class ListPicker extends ListPickerBase {
  private wheel?: Wheel;

  override createNativeView(): HTMLElement {
    this.wheel = createWheel('Choice', (index) => (this.selectedIndex = index));
    const element = createPickerElement();
    element.append(createWheelsElement([this.wheel]));
    return element;
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    measureFace(this, SIZE_DIP, widthSpec, heightSpec);
  }

  private draw(): void {
    const labels = range(0, (this.items?.length ?? 0) - 1).map((index) => this._getItemAsString(index));
    this.wheel!.show(labels, this.selectedIndex);
  }

  [itemsProperty.setNative](): void {
    selectedIndexProperty.coerce(this);
    this.draw();
  }

  [selectedIndexProperty.setNative](): void {
    this.draw();
  }

  [textFieldProperty.setNative](): void {
    this.draw();
  }

  [colorProperty.setNative](color: Color | undefined): void {
    tint(this, 'wheel-text', color);
  }
}
