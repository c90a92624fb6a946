/** Core's Color, which needs nothing of the browser. */
import { ColorBase } from '@nativescript/core/color/color-common';

export class Color extends ColorBase {}
