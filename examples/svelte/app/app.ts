import { svelteNative } from '@nativescript-community/svelte-native';
import { registerNativeViewElement } from '@nativescript-community/svelte-native/dom';
import { SnappingStepper, SwipeRow } from 'nsweb/kit';
import Home from './Home.svelte';

registerNativeViewElement('swipeRow', () => SwipeRow);
registerNativeViewElement('snappingStepper', () => SnappingStepper);

void svelteNative(Home, {});
