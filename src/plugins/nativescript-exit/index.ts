/** The web implementation of nativescript-exit. */
import { ignoredCall } from '../_shared/ignored.ts';

export const exit = ignoredCall('nativescript-exit');
