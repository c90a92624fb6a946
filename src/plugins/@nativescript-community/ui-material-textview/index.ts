/** The web implementation of @nativescript-community/ui-material-textview. */
import { CSSType } from '@nativescript/core';
import { TextView as CoreView } from '../../../platform/ui/text-view/index.ts';
import { materialField } from '../../_shared/material-field/field.ts';

export class TextView extends materialField(CoreView) {}
CSSType('MDTextView')(TextView);
