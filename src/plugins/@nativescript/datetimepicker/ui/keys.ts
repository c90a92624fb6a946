/** The plugin opens a field's picker for a tap. A keyboard's user needs a way too. */
import type { View } from '@nativescript/core';
import { elementOf } from '../../../../platform/ui/core/view/element.ts';

export function openByKeys(field: View & { open(): void }): void {
  elementOf(field)!.onkeydown = (event) => {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    field.open();
  };
}
