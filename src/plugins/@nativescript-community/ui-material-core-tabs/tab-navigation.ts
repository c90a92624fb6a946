/** What the Material Tabs and BottomNavigation both export. */
import './tab-bar-setters.ts';

export * from '../../../platform/tabs/navigation.ts';
export { TabNavigationBase as TabNavigation } from '../../../platform/tabs/navigation.ts';
export { TabContentItem } from './tab-content-item.ts';
export { TabStripItem } from './tab-strip-item.ts';
export { TabStrip } from './tab-strip.ts';
