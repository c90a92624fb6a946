import type { EventData, Page, View } from '@nativescript/core';
import { IrisTransition } from './iris-transition';
import { FAMILIES } from './swatches';

const DURATION_MS = 500;
const NAMES =
  'slide slideLeft slideRight slideTop slideBottom fade flip flipLeft flipRight explode curl curlUp curlDown custom';

export function onNavigatingTo(args: EventData): void {
  const swatches = [...FAMILIES.Cool, ...FAMILIES.Warm, ...FAMILIES.Earth];
  const choices = NAMES.split(' ').map((name, index) => ({ name, swatch: swatches[index] }));
  (args.object as Page).bindingContext = { choices };
}

export function onChoose(args: EventData): void {
  const { page, bindingContext } = args.object as View;
  const { name, swatch } = bindingContext;
  page.frame.navigate({
    moduleName: 'navigation/swatch-page',
    bindingContext: swatch,
    transition:
      name === 'custom' ? { instance: new IrisTransition(DURATION_MS) } : { name, duration: DURATION_MS },
  });
}
