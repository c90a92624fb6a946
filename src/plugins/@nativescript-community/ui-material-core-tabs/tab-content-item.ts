/** The Material TabContentItem, which stylesheets know as MDTabContentItem. */
import { CSSType } from '@nativescript/core';
import { TabContentItem as Base } from '../../../platform/tabs/content-item.ts';

export class TabContentItem extends Base {}

CSSType('MDTabContentItem')(TabContentItem);
