/** UIColor. */
import { provide } from '../_shared/registry.ts';
import { CocoaObject } from './NSObject.ts';

const NAMED = {
  black: [0, 0, 0],
  white: [1, 1, 1],
  gray: [0.5, 0.5, 0.5],
  darkGray: [1 / 3, 1 / 3, 1 / 3],
  lightGray: [2 / 3, 2 / 3, 2 / 3],
  red: [1, 0, 0],
  green: [0, 1, 0],
  blue: [0, 0, 1],
  yellow: [1, 1, 0],
  orange: [1, 0.5, 0],
  clear: [0, 0, 0, 0],
};

export class UIColor extends CocoaObject {
  /** Red, green, blue and alpha, each from 0 to 1. */
  _channels = [0, 0, 0, 1];

  static colorWithRedGreenBlueAlpha = (red: number, green: number, blue: number, alpha = 1): UIColor =>
    Object.assign(new UIColor(), { _channels: [red, green, blue, alpha] });
  static colorWithWhiteAlpha = (white: number, alpha: number): UIColor =>
    UIColor.colorWithRedGreenBlueAlpha(white, white, white, alpha);

  get CGColor(): this {
    return this;
  }

  colorWithAlphaComponent = (alpha: number): UIColor =>
    Object.assign(new UIColor(), { _channels: this._channels.with(3, alpha) });

  /** As core's Color reads it. */
  override toString(): string {
    return `rgba(${this._channels.map((channel, index) => (index < 3 ? Math.round(channel * 255) : channel)).join()})`;
  }
}

for (const [name, [red, green, blue, alpha]] of Object.entries(NAMED))
  Object.assign(UIColor, { [`${name}Color`]: UIColor.colorWithRedGreenBlueAlpha(red, green, blue, alpha) });

provide({ UIColor });
