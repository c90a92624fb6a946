/** The web implementation of nativescript-vue-devtools: a Vue plugin that adds nothing. */
import { ignoredCall } from '../_shared/ignored.ts';

export const install = ignoredCall('nativescript-vue-devtools');
export default { install };
