import {
  Application,
  type BackstackEntry,
  type EventData,
  Frame,
  fromObject,
  type View,
} from '@nativescript/core';
import type { RadSideDrawer } from 'nativescript-ui-sidedrawer';
import { addBackButton } from './back-button';
import { SCREENS } from './screens';

const HOME = { title: 'Home', page: 'home/home-page', color: '#3c4fe0' };
const entries = [HOME, ...SCREENS].map((screen) => fromObject({ ...screen, isOpen: false }));

export function onLoaded(args: EventData): void {
  (args.object as View).bindingContext = { entries };
}

export function onNavigatingTo({ entry }: { entry: BackstackEntry }): void {
  for (const each of entries) each.set('isOpen', each.get('page') === entry.entry.moduleName);
  if (entry.entry.moduleName !== HOME.page) addBackButton(entry.resolvedPage);
}

export function onChoose(args: EventData): void {
  const { page, isOpen } = (args.object as View).bindingContext;
  if (!isOpen) Frame.getFrameById('main').navigate({ moduleName: page, clearHistory: page === HOME.page });
  (Application.getRootView() as RadSideDrawer).closeDrawer();
}
