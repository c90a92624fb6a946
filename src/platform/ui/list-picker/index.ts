/** ListPicker: one wheel of items. */
import type { Color } from '@nativescript/core';
import {
  itemsProperty,
  ListPickerBase,
  selectedIndexProperty,
  textFieldProperty,
} from '@nativescript/core/ui/list-picker/list-picker-common';
import { colorProperty } from '@nativescript/core/ui/styling/style-properties';
import { Wheel } from '../../../engine/wheel.ts';
import { tint } from '../styling/control-colors.ts';
import { createWheelsElement, measureWheels, range } from './wheels.ts';

export * from '@nativescript/core/ui/list-picker/list-picker-common';

const WIDTH_DIP = 200;

export class ListPicker extends ListPickerBase {
  private wheel?: Wheel;

  override createNativeView(): HTMLElement {
    this.wheel = new Wheel('Choice', (index) => (this.selectedIndex = index));
    return createWheelsElement([this.wheel]);
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    measureWheels(this, WIDTH_DIP, widthSpec, heightSpec);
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
