/** Reads markup as core did before version 3. Only an app that declares such a core loads this. */
import { View, ViewBase } from '@nativescript/core';
import { setAttributeRule } from '../platform/ui/builder/attribute.ts';

/** These were found in any letter case. */
const ANY_CASE =
  'left top row col colSpan rowSpan order flexGrow flexShrink alignSelf flexWrapBefore dock class text'.split(
    ' ',
  );

function converted(text: unknown): unknown {
  if (typeof text !== 'string' || !text.trim()) return text;
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
  return Number.isNaN(Number(text)) ? text : Number(text);
}

setAttributeRule((target, attribute, text) => {
  const known = ANY_CASE.find((name) => name.toLowerCase() === attribute.toLowerCase());
  // Today's properties convert their own text; the app's own attributes have nothing to do it.
  target[known ?? attribute] =
    known || (attribute in target && !Object.hasOwn(target, attribute)) ? text : converted(text);
});

Object.defineProperty(ViewBase.prototype, 'cssClass', {
  get(this: ViewBase) {
    return this.className;
  },
  set(this: ViewBase, names: string) {
    this.className = names;
  },
});

for (const side of ['width', 'height'] as const)
  Object.defineProperty(View.prototype, side, {
    configurable: true,
    get(this: View) {
      const length = this.style[side];
      return typeof length === 'object' && length.unit === '%'
        ? `${Number((length.value * 100).toPrecision(12))}%`
        : length;
    },
    set(this: View, length: View['width']) {
      this.style[side] = length;
    },
  });
