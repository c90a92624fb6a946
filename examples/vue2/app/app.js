import BottomNavigation from '@nativescript-community/ui-material-bottom-navigation/vue';
import Tabs from '@nativescript-community/ui-material-tabs/vue';
import RadListView from 'nativescript-ui-listview/vue';
import RadSideDrawer from 'nativescript-ui-sidedrawer/vue';
import Vue from 'nativescript-vue';
import Navigator from 'nativescript-vue-navigator';
import { SnappingStepper, SwipeRow } from 'nsweb/kit';
import App from './App';
import Card from './Card';
import { steps } from './steps/routes';

for (const plugin of [BottomNavigation, Tabs, RadListView, RadSideDrawer]) Vue.use(plugin);
Vue.use(Navigator, { routes: steps });
Vue.component('Card', Card);
Vue.registerElement('SwipeRow', () => SwipeRow);
Vue.registerElement('SnappingStepper', () => SnappingStepper, {
  model: { prop: 'value', event: 'valueChange' },
});

new Vue({ render: (h) => h(App) }).$start();
