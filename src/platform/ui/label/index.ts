/** Label: one line of text, or several with `textWrap`. */
import { createElement } from '../../../engine/dom.ts';
import { DRAWS_ANDROID } from '../../look/look.ts';
import { CSSType } from '../core/view/index.ts';
import { StaticText } from '../text-base/static-text.ts';

export * from '../text-base/index.ts';

export class Label extends StaticText {
  override createNativeView(): HTMLElement {
    const isFromTop = DRAWS_ANDROID && !__NSWEB_WIDGETS__.centresLabels;
    return createElement('div', isFromTop ? 'ns-view ns-text ns-from-top' : 'ns-view ns-text');
  }
}

CSSType('Label')(Label);
