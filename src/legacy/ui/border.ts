/** Border, which was removed once every view could have one. */
import { ContentView, CSSType } from '@nativescript/core';

export class Border extends ContentView {
  get cornerRadius(): number {
    return Number(this.borderRadius);
  }

  set cornerRadius(radius: number) {
    this.borderRadius = Number(radius);
  }
}

CSSType('Border')(Border);
