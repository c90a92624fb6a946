/** The Material TabStrip, which stylesheets know as MDTabStrip. */
import { CSSType } from '@nativescript/core';
import { TabStrip as Base } from '../../../platform/tabs/strip.ts';

export * from '../../../platform/tabs/strip.ts';

export class TabStrip extends Base {}

CSSType('MDTabStrip')(TabStrip);
