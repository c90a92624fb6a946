/** The web implementation of @nativescript-community/ui-svg. */
import { CSSType } from '@nativescript/core';
import { SvgView } from '../../_shared/image/svg-view.ts';

export class SVGView extends SvgView {}
CSSType('SVGView')(SVGView);
