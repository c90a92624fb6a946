/** The web implementation of nativescript-masked-text-field. */
import { TextField } from '@nativescript/core';
import { elementOf } from '../../platform/ui/core/view/element.ts';
import { defineProperties, plain } from '../_shared/properties.ts';

/** What each of a mask's signs admits. Any other character, and one after a backslash, stands for itself. */
const SIGNS: Record<string, RegExp | undefined> = {
  0: /\d/,
  9: /[\d\s]/,
  '#': /[\d\s+-]/,
  L: /[a-z]/i,
  '?': /[a-z\s]/i,
  '&': /\S/,
  C: /./,
  A: /[a-z\d]/i,
  a: /[a-z\d\s]/i,
};

function masked(text: string, mask: string): string {
  const typed = Array.from(text);
  let [done, pending] = ['', ''];
  for (const [sign] of mask.matchAll(/\\?./gu)) {
    const admits = SIGNS[sign];
    if (!admits) {
      pending += sign.replace(/^\\/, '');
      if (typed[0] === pending.at(-1)) typed.shift();
      continue;
    }
    while (typed.length > 0 && !admits.test(typed[0])) typed.shift();
    if (typed.length === 0) return done;
    [done, pending] = [done + pending + typed.shift(), ''];
  }
  return done;
}

export class MaskedTextField extends TextField {
  declare mask?: string;

  constructor() {
    super();
    this.on('textChange', () => this.applyMask());
  }

  applyMask(): void {
    if (!this.mask) return;
    this.text = masked(String(this.text ?? ''), this.mask);
    Object.assign(elementOf(this) ?? {}, { value: this.text });
  }
}

defineProperties(MaskedTextField, { mask: plain() }, (view) => view.applyMask());
