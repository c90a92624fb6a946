import BottomNavigation from '@nativescript-community/ui-material-bottom-navigation/vue';
import { createApp } from 'nativescript-vue';
import App from './App.vue';
import './elements';
import { router } from './account/router';

createApp(App).use(BottomNavigation).use(router).start();
