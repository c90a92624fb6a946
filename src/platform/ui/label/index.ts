/** Label: one line of text, or several with `textWrap`. */
import { createElement } from '../../../engine/dom.ts';
import { CSSType } from '../core/view/index.ts';
import { StaticText } from '../text-base/static-text.ts';

export * from '../text-base/index.ts';

export class Label extends StaticText {
  override createNativeView(): HTMLElement {
    return createElement('div', 'ns-view ns-text');
  }
}

CSSType('Label')(Label);
