/** The web implementation of @nativescript-community/ui-material-floatingactionbutton. */
import { CSSType } from '@nativescript/core';
import { FloatingButton } from '../../_shared/surface/floating-button.ts';
import { unhonouredProperties } from '../../_shared/unhonoured.ts';

export class FloatingActionButton extends FloatingButton {}
CSSType('MDFloatingActionButton')(FloatingActionButton);

unhonouredProperties(FloatingActionButton, 'FloatingActionButton', 'expanded');
