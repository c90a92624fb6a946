/** The views that have no wrapper for Vue 3. */
import { Tabs } from '@nativescript-community/ui-material-tabs';
import { RadSideDrawer } from 'nativescript-ui-sidedrawer';
import { getViewMeta, type NSVElement, registerElement } from 'nativescript-vue';
import { SnappingStepper, SwipeRow } from 'nsweb/kit';

const partOf = (child: NSVElement) =>
  '~drawerContent' in child.nativeView ? 'drawerContent' : 'mainContent';

registerElement('RadSideDrawer', () => RadSideDrawer, {
  nodeOps: {
    insert: (child, drawer) => drawer.setAttribute(partOf(child), child.nativeView),
    remove: (child, drawer) => drawer.setAttribute(partOf(child), undefined),
  },
});
registerElement('MDTabs', () => Tabs);
registerElement('SwipeRow', () => SwipeRow, getViewMeta('GridLayout'));
registerElement('SnappingStepper', () => SnappingStepper, { model: { prop: 'value', event: 'valueChange' } });
