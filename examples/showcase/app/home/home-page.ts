import type { EventData, Page, View } from '@nativescript/core';
import { type Screen, SCREENS } from '../screens';

export function onNavigatingTo(args: EventData): void {
  (args.object as Page).bindingContext ??= { screens: SCREENS };
}

export function onOpen(args: EventData): void {
  const entry = args.object as View;
  entry.page.frame.navigate((entry.bindingContext as Screen).page);
}
