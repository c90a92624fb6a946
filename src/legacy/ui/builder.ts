/** `ui/builder`, whose `load` gave the view at once until core 7. */
import { Builder } from '@nativescript/core';

export const { load, parse } = Builder;
