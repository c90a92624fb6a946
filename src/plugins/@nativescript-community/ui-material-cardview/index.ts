/** The web implementation of @nativescript-community/ui-material-cardview. */
import { CSSType } from '@nativescript/core';
import { Card } from '../../_shared/surface/card.ts';

export class CardView extends Card {}
CSSType('MDCardView')(CardView);
