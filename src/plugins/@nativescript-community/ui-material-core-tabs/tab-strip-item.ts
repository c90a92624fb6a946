/** The Material TabStripItem, which stylesheets know as MDTabStripItem. */
import { CSSType } from '@nativescript/core';
import { TabStripItem as Base } from '../../../platform/tabs/strip-item.ts';

export class TabStripItem extends Base {}

CSSType('MDTabStripItem')(TabStripItem);
