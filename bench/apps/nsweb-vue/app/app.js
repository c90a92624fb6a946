import { createApp } from 'nativescript-vue';
import Rows from './Rows.vue';

createApp(Rows).start();
