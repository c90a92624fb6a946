import { Application, type EventData, type Page, type View } from '@nativescript/core';
import type { RadSideDrawer } from 'nativescript-ui-sidedrawer';
import { type Screen, SCREENS } from '../screens';

export function onNavigatingTo(args: EventData): void {
  (args.object as Page).bindingContext ??= { screens: SCREENS };
}

export function onMenu(): void {
  (Application.getRootView() as RadSideDrawer).showDrawer();
}

export function onOpen(args: EventData): void {
  const entry = args.object as View;
  entry.page.frame.navigate((entry.bindingContext as Screen).page);
}
