/** HtmlView: formatted text from HTML, sanitised so that it can neither run code nor style the app. */
import type { Color } from '@nativescript/core';
import {
  htmlProperty,
  HtmlViewBase,
  linkColorProperty,
  selectableProperty,
} from '@nativescript/core/ui/html-view/html-view-common';
import { parseFontFamily } from '@nativescript/core/ui/styling/font-common';
import { colorProperty, fontInternalProperty } from '@nativescript/core/ui/styling/style-properties';
import DOMPurify from 'dompurify';
import { createElement } from '../../../engine/dom.ts';
import { DRAWS_IOS, IS_IOS_LOOK } from '../../look/look.ts';
import { SCALE } from '../../platform/screen/index.ts';
import { openUrl } from '../../utils/index.ts';
import { limitOf, px } from '../core/view/box.ts';
import { tint } from '../styling/control-colors.ts';
import { familyCss, Font, fontCss } from '../styling/font.ts';
import { BODY_TEXT } from '../text-base/index.ts';
import { linkAddresses } from './auto-link.ts';
import './html-view.css';

export * from '@nativescript/core/ui/html-view/html-view-common';

const POLICY = {
  USE_PROFILES: { html: true },
  FORBID_TAGS: ['style', 'form', 'input', 'button', 'select', 'textarea', 'dialog'],
  FORBID_ATTR: ['class', 'id', 'name', 'popover'],
  RETURN_DOM_FRAGMENT: true as const,
};

export class HtmlView extends HtmlViewBase {
  declare nativeViewProtected: HTMLElement;
  private content!: HTMLElement;
  private contentSize = { width: 0, height: 0 };
  private observer?: ResizeObserver;

  /** iOS reads the HTML as a page with no styles. */
  private get font(): string {
    const font = this.style.fontInternal;
    if (!DRAWS_IOS) return fontCss(font, BODY_TEXT);
    return fontCss((font ?? Font.default).withFontFamily(font?.fontFamily || 'serif'), { size: 12 });
  }

  override createNativeView(): HTMLElement {
    const element = createElement('div', 'ns-view ns-html-view');
    this.content = element.appendChild(createElement('div', ''));
    this.content.style.font = this.font;
    this.content.addEventListener('click', (event) => {
      const link = (event.target as Element).closest('a');
      if (!link) return;
      event.preventDefault();
      openUrl(link.href);
    });
    // Only the browser can lay out HTML. It tells the size, so that a pass need not ask.
    this.observer = new ResizeObserver(([{ borderBoxSize }]) => {
      this.contentSize = { width: borderBoxSize[0].inlineSize, height: borderBoxSize[0].blockSize };
      this.requestLayout();
    });
    this.observer.observe(this.content);
    return element;
  }

  override disposeNativeView(): void {
    this.observer?.disconnect();
    super.disposeNativeView();
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const { left, right } = this._insets();
    const room = limitOf(widthSpec) - left - right;
    this.content.style.maxWidth = Number.isFinite(room) ? px(Math.max(room, 0)) : 'none';
    this._setContentSize(
      this.contentSize.width * SCALE,
      this.contentSize.height * SCALE,
      widthSpec,
      heightSpec,
    );
  }

  override onLayout(): void {
    this.content.style.margin = `${px(this.effectivePaddingTop)} 0 0 ${px(this.effectivePaddingLeft)}`;
  }

  [htmlProperty.setNative](html: unknown): void {
    this.content.replaceChildren(DOMPurify.sanitize(String(html ?? ''), POLICY) ?? '');
    // The system's font is the look's, not the machine's.
    for (const { style } of this.content.querySelectorAll<HTMLElement>('[style*=font]'))
      style.fontFamily = parseFontFamily(style.fontFamily).map(familyCss).join();
    if (IS_IOS_LOOK || !this.content.querySelector('a')) linkAddresses(this.content);
  }

  [selectableProperty.setNative](isSelectable: boolean): void {
    // Safari knows the prefixed name alone, and the others take it too.
    this.content.style.webkitUserSelect = isSelectable ? '' : 'none';
  }

  [fontInternalProperty.setNative](): void {
    this.content.style.font = this.font;
  }

  [colorProperty.setNative](color: Color | undefined): void {
    tint(this, 'html-text', color);
  }

  [linkColorProperty.setNative](color: Color | undefined): void {
    tint(this, 'link', color);
  }
}
