/** The web implementation of @nativescript-community/ui-material-cardview. */
import { CSSType } from '@nativescript/core';
import { Card } from '../../_shared/surface/card.ts';
import { unhonouredProperties } from '../../_shared/unhonoured.ts';

export class CardView extends Card {}
CSSType('MDCardView')(CardView);

unhonouredProperties(CardView, 'CardView', 'shape');
