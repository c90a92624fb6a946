/** TextView: editable text that wraps, and grows with it. */
import type { Span } from '@nativescript/core';
import { TextViewBase } from '@nativescript/core/ui/text-view/text-view-common';
import { createElement } from '../../../engine/dom.ts';
import { Paragraph, type Run } from '../../../engine/text/paragraph.ts';
import { DRAWS_IOS } from '../../look/look.ts';
import { SCALE } from '../../platform/screen/index.ts';
import { limitOf } from '../core/view/box.ts';
import { CSSType } from '../core/view/index.ts';
import type { EditableTextBase } from '../editable-text-base/index.ts';
import { isReturnKey } from '../editable-text-base/return-key.ts';
import { fontCss } from '../styling/font.ts';
import type { TextDefaults } from '../text-base/index.ts';
import { createSpanElement } from '../text-base/span-element.ts';
import { createRichArea } from './rich-area.ts';
import './text-view.css';

export * from '@nativescript/core/ui/text-view/text-view-common';

const CARET_WIDTH_DIP = 2;
const IOS_DEFAULTS: TextDefaults = { size: 12, paddingX: 5, paddingY: 8 };

const TextViewCommon = TextViewBase as unknown as new () => EditableTextBase;

export class TextView extends TextViewCommon {
  declare nativeViewProtected: HTMLTextAreaElement;

  override get textDefaults(): TextDefaults {
    return DRAWS_IOS ? IOS_DEFAULTS : super.textDefaults;
  }

  override createNativeView(): HTMLElement {
    const area = this.formattedText ? createRichArea() : createElement('textarea', 'ns-view ns-text-view');
    area.addEventListener('keydown', (event) => {
      if (isReturnKey(event)) this.notify({ eventName: TextViewBase.returnPressEvent, object: this });
    });
    return area;
  }

  private get isRich(): boolean {
    return this.nativeViewProtected.localName !== 'textarea';
  }

  private spanRuns(): (Run & { span: Span })[] {
    return Array.from(this.formattedText.spans, (span) => ({
      span,
      text: String(span.text ?? ''),
      font: fontCss(span.style.fontInternal, this.textDefaults),
      letterSpacing: this.letterSpacingPx(),
    }));
  }

  protected override drawSpans(): void {
    if (!this.isRich) return super.drawSpans();
    const spans = this.spanRuns().map(({ span, text, font }) => {
      const element = createSpanElement(span, text);
      element.style.font = font;
      return element;
    });
    this.nativeViewProtected.replaceChildren(...spans);
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const { font, nativeViewProtected: area } = this;
    // The caret needs a line of its own after a final line break, and in an empty field.
    const text = (area.value || area.placeholder).replace(/(^|\n)$/, '$1 ');
    const style = { font, wrap: true, maxLines: this.maxLines || 0, lineSpacing: this.style.lineHeight || 0 };
    const hasSpans = this.isRich && this.formattedText && area.value && area.value === this.textOfSpans;
    const runs = hasSpans ? this.spanRuns() : [{ text, font, letterSpacing: this.letterSpacingPx() }];
    const paragraph = new Paragraph(runs, style);
    if (hasSpans) {
      for (const [index, element] of [...(area.children as HTMLCollectionOf<HTMLElement>)].entries())
        element.style.lineHeight = `${paragraph.lineHeight(runs[index]?.font ?? font)}px`;
    }
    const { left, right } = this._insets();
    const { width, height } = paragraph.measure(Math.max(limitOf(widthSpec) - left - right, 0) / SCALE);
    area.style.lineHeight = `${paragraph.lineHeight(font)}px`;
    this._setContentSize(
      (width + CARET_WIDTH_DIP) * SCALE,
      (height + style.lineSpacing) * SCALE,
      widthSpec,
      heightSpec,
    );
  }
}

CSSType('TextView')(TextView);
