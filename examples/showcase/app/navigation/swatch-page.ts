import type { EventData, View } from '@nativescript/core';
import { darker } from './swatches';

export function onDarker(args: EventData): void {
  const { frame, bindingContext } = (args.object as View).page;
  frame.navigate({ moduleName: 'navigation/swatch-page', bindingContext: darker(bindingContext) });
}

export function onBack(args: EventData): void {
  (args.object as View).page.frame.goBack();
}
