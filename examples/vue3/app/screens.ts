import Account from './account/Account.vue';
import People from './kit/People.vue';
import Stepper from './kit/Stepper.vue';
import ButtonBar from './tabs/ButtonBar.vue';
import ByHand from './tabs/ByHand.vue';
import MaterialTabs from './tabs/MaterialTabs.vue';
import Routing from './trails/Routing.vue';

export const SCREENS = [
  { title: 'Routing', about: 'Props, transitions and modals', component: Routing },
  { title: 'Bottom navigation', about: 'A Frame in each tab', component: MaterialTabs },
  { title: 'Top tabs', about: 'The same, with swiping', component: MaterialTabs, props: { isOnTop: true } },
  { title: 'Tabs by hand', about: 'Components in one grid cell', component: ByHand },
  { title: 'Button bar', about: 'A Frame above fixed buttons', component: ButtonBar },
  { title: 'Account', about: 'A vue-router guard', component: Account },
  { title: 'People', about: "The kit's SwipeRow", component: People },
  { title: 'Stepper', about: "The kit's stepper, with v-model", component: Stepper },
];
