/** The base of Label and Button: text that is measured on a canvas and drawn as real text. */
import type { Span } from '@nativescript/core';
import { booleanConverter } from '@nativescript/core/ui/core/view-base';
import { createElement } from '../../../engine/dom.ts';
import { fontGeneration } from '../../../engine/text/font-arrival.ts';
import { fontClass } from '../../../engine/text/font-class.ts';
import { unwatchDrawnSize, watchDrawnSize } from '../../../engine/text/drawn-size.ts';
import { Paragraph, type ParagraphStyle, type Run, type Size } from '../../../engine/text/paragraph.ts';
import { SCALE } from '../../platform/screen/index.ts';
import { layout } from '../../utils/layout-helper/index.ts';
import { limitOf } from '../core/view/box.ts';
import { isReplay } from '../core/view/late-rows.ts';
import { fontCss } from '../styling/font.ts';
import { TextBase } from './index.ts';
import { createSpanElement } from './span-element.ts';
import { getTransformedText } from './transform-text.ts';
import './static-text.css';

interface SpanRun extends Run {
  span?: Span;
  /** Where the capitals are the theme's, the element keeps the app's own text for tests and screen readers. */
  asWritten?: string;
}

/** Browsers lay out in 64ths of a pixel; with less to spare, a line that just fits could wrap. */
const ROUNDING_PX = 1 / 32;

export abstract class StaticText extends TextBase {
  private paragraph?: Paragraph;
  private measuredWithFonts = 0;
  private measuredHeight = 0;
  /** Those that `draw` gave the element. */
  private classes: string[] = [];
  /** Holds text that may wrap. */
  private lines?: HTMLElement;
  /** What the browser made of the text, where that was not what was predicted. */
  private correction?: Size;
  private takesSeveralLines = false;
  /** What the element should show, while its row is late. */
  private unwritten?: SpanRun[];

  get textWrap(): boolean {
    return this.style.whiteSpace === 'normal';
  }

  set textWrap(wraps: boolean | string) {
    this.style.whiteSpace = (typeof wraps === 'string' ? booleanConverter(wraps) : wraps)
      ? 'normal'
      : 'nowrap';
  }

  /** Formatted text also sets `text`. */
  override get _settersCanWait(): boolean {
    return !this.formattedText;
  }

  override _catchUp(): void {
    super._catchUp();
    if (this.paragraph && this.unwritten) this.write(this.paragraph, this.unwritten);
    this.watchLines();
  }

  protected override onTextChanged(): void {
    if (isReplay()) return;
    this.paragraph = undefined;
    super.onTextChanged();
  }

  override disposeNativeView(): void {
    super.disposeNativeView();
    unwatchDrawnSize(this.lines);
    this.paragraph = this.unwritten = this.lines = undefined;
    this.classes = [];
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    if (!this.paragraph || this.measuredWithFonts !== fontGeneration()) {
      this.measuredWithFonts = fontGeneration();
      this.paragraph = this.draw();
    }
    if (!this.paragraph.style.wrap && layout.getMeasureSpecMode(widthSpec) === layout.EXACTLY)
      return this._setContentSize(0, this.paragraph.oneLineHeight * SCALE, widthSpec, heightSpec);

    const { left, right } = this._insets();
    const room = Math.min(limitOf(widthSpec), this.effectiveMaxWidth) - left - right;
    const maxWidth = Math.max(room / SCALE, 0);
    const predicted = this.paragraph.measure(maxWidth);
    const width = Math.min(predicted.width && predicted.width + ROUNDING_PX, maxWidth);
    const { correction } = this;
    const isCorrected =
      correction && [width, maxWidth].some((each) => Math.abs(each - correction.width) <= 1);
    this.measuredHeight = isCorrected ? correction.height : predicted.height;
    this.takesSeveralLines = this.paragraph.style.wrap && !this.paragraph.fitsOneLine(maxWidth);
    this.watchLines();
    this._setContentSize(width * SCALE, this.measuredHeight * SCALE, widthSpec, heightSpec);
  }

  private watchLines(): void {
    if (this.lines && this.takesSeveralLines)
      watchDrawnSize(this.lines, (size) => this.checkPrediction(size));
  }

  /** Shaping can break a line elsewhere than a canvas predicts, as within an Arabic word. The next frame makes room. */
  private checkPrediction(drawn: Size): void {
    const height = drawn.height - (this.style.lineHeight || 0);
    if (Math.abs(height - this.measuredHeight) <= 1) return;
    this.correction = { width: drawn.width, height };
    this.requestLayout();
  }

  private paragraphStyle(): ParagraphStyle {
    const { whiteSpace, maxLines, lineHeight, fontInternal } = this.style;
    const wrapsUnlimited = whiteSpace === 'initial' ? !!this.textDefaults.wraps : whiteSpace !== 'nowrap';
    const wrap = maxLines > 0 ? maxLines > 1 : wrapsUnlimited;
    return {
      font: fontCss(fontInternal, this.textDefaults),
      wrap,
      maxLines: maxLines || 0,
      lineSpacing: (wrap && lineHeight) || 0,
    };
  }

  private runs({ font, wrap }: ParagraphStyle): SpanRun[] {
    const drawn = (text: unknown, { style }: Span | this): string =>
      getTransformedText(String(text ?? ''), style.textTransform).replace(
        wrap ? /\r\n?/g : /\r\n?|[\n\t]/g,
        wrap ? '\n' : ' ',
      );
    if (!this.formattedText) {
      const run = { text: drawn(this.text, this), font, letterSpacing: this.letterSpacingPx() };
      const isInCapitals = this.textDefaults.isInCapitals && this.style.textTransform === 'initial';
      return [isInCapitals ? { ...run, text: run.text.toUpperCase(), asWritten: run.text } : run];
    }
    return Array.from(this.formattedText.spans, (span) => ({
      span,
      text: drawn(span.text, span),
      font: fontCss(span.style.fontInternal, this.textDefaults),
      letterSpacing: this.letterSpacingPx(span.style.fontInternal),
    }));
  }

  /** Done in the pass, so that many changes cost one writing. */
  private draw(): Paragraph {
    const style = this.paragraphStyle();
    const runs = this.runs(style);
    const paragraph = new Paragraph(runs, style);
    this.correction = undefined;
    this.padForFonts(runs);
    if (this._lateRow) this.unwritten = runs;
    else this.write(paragraph, runs);
    return paragraph;
  }

  private write(paragraph: Paragraph, runs: SpanRun[]): void {
    const element = this.nativeViewProtected;
    const { style } = paragraph;
    this.unwritten = undefined;
    const classesOf = (font: string, letterSpacing: number): string =>
      fontClass(font, paragraph.lineHeight(font), letterSpacing);

    const classes = [classesOf(style.font, this.letterSpacingPx())];
    if (style.wrap) classes.push('ns-wraps');
    if (runs[0]?.asWritten) classes.push('ns-capitals');
    if (this.style.textOverflow === 'clip') classes.push('ns-clips');
    if (classes.join() !== this.classes.join()) {
      if (this.classes.length > 0) element.classList.remove(...this.classes);
      element.classList.add(...(this.classes = classes));
    }
    const content = runs.map(({ span, text, asWritten, font, letterSpacing }) => {
      if (!span) return asWritten ?? text;
      const spanElement = createSpanElement(span, text);
      spanElement.classList.add(classesOf(font, letterSpacing));
      return spanElement;
    });
    unwatchDrawnSize(this.lines);
    this.lines = style.wrap ? linesBox(content, style) : undefined;
    const children = this.lines ? [this.lines] : content;
    const { firstChild } = element;
    const isTextForText =
      firstChild instanceof Text && children.length === 1 && typeof children[0] === 'string';
    // The browser keeps the boxes of a text node that only changes.
    if (isTextForText) firstChild.data = children[0] as string;
    else element.replaceChildren(...children);
  }
}

/** Cuts off the lines past the limit, and the spacing that CSS also puts above the first line and below the last. */
function linesBox(content: (string | Node)[], { maxLines, lineSpacing }: ParagraphStyle): HTMLElement {
  const box = createElement('span', maxLines ? 'ns-lines ns-clamped' : 'ns-lines');
  if (lineSpacing) box.style.marginBlock = `${-lineSpacing / 2}px`;
  if (maxLines) box.style.webkitLineClamp = String(maxLines);
  box.append(...content);
  return box;
}
