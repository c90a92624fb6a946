/** The web implementation of @nativescript-community/ui-material-textfield. */
import { CSSType } from '@nativescript/core';
import { TextField as CoreField } from '../../../platform/ui/text-field/index.ts';
import { materialField } from '../../_shared/material-field/field.ts';

export class TextField extends materialField(CoreField) {}
CSSType('MDTextField')(TextField);
