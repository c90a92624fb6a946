/** Tabs, BottomNavigation and their parts, which were elements from 8 to 11. */
import { isKnownView, registerElement } from '@nativescript/angular';
import { BottomNavigation, TabContentItem, Tabs, TabStrip, TabStripItem } from '../../../legacy/ui/tabs.ts';

for (const [name, type] of Object.entries({ BottomNavigation, TabContentItem, Tabs, TabStrip, TabStripItem }))
  if (!isKnownView(name)) registerElement(name, () => type);
