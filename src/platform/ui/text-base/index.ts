/** The base of every view that shows text: the properties that labels, buttons and fields have in common. */
import type { Color, CoreTypes } from '@nativescript/core';
import type { ShadowCSSValues } from '@nativescript/core/ui/styling/css-shadow';
import type { StrokeCSSValues } from '@nativescript/core/ui/styling/css-stroke';
import * as styles from '@nativescript/core/ui/styling/style-properties';
import * as texts from '@nativescript/core/ui/text-base/text-base-common';
import { faceOf, trackingOf } from '../../../engine/text/faces.ts';
import { DRAWS_ANDROID, DRAWS_IOS, IS_IOS_LOOK } from '../../look/look.ts';
import { SCALE } from '../../platform/screen/index.ts';
import { pixels, px } from '../core/view/box.ts';
import { colorCss, lengthCss } from '../styling/css-values.ts';
import { fontCss, type FontDefaults, fontSizeOf } from '../styling/font.ts';

export * from '@nativescript/core/ui/text-base/text-base-common';
export { getTransformedText } from './transform-text.ts';

/** What a widget is like where the app does not say. Lengths are dips. */
export interface TextDefaults extends FontDefaults {
  paddingX?: number;
  paddingY?: number;
  /** Where it differs from the top's. */
  paddingBottom?: number;
  minWidth?: number;
  minHeight?: number;
  wraps?: boolean;
  isInCapitals?: boolean;
}

export const BODY_TEXT: TextDefaults = { size: IS_IOS_LOOK ? 17 : 14 };

export class TextBase extends texts.TextBaseCommon {
  [nativeSetter: symbol]: NativeSetter;
  declare nativeViewProtected: HTMLElement;
  private paintedPadding = '';
  /** In device pixels. */
  private roomAboveText = 0;
  private roomBelowText = 0;

  get textDefaults(): TextDefaults {
    return BODY_TEXT;
  }

  /** Core's own `toString` spells out a span's undefined text. */
  protected get textOfSpans(): string {
    return Array.from(this.formattedText?.spans ?? [], ({ text }) => text ?? '').join('');
  }

  /** Called when anything changes that decides which glyphs are drawn, or where. */
  protected onTextChanged(): void {
    this.requestLayout();
  }

  /** NativeScript's is in ems. */
  protected letterSpacingPx(font = this.style.fontInternal): number {
    const own = (this.style.letterSpacing || 0) * fontSizeOf(font, this.textDefaults);
    return DRAWS_IOS ? own + trackingOf(fontCss(font, this.textDefaults)) : own;
  }

  /** Android's font padding: room above the first line and below the last for the font's tallest glyphs. */
  protected padForFonts(runs: { font: string }[]): void {
    if (!DRAWS_ANDROID) return;
    const faces = runs.flatMap(({ font }) => faceOf(font) ?? []);
    this.roomAboveText = Math.max(0, ...faces.map(({ top, ascent }) => top - ascent)) * SCALE;
    this.roomBelowText = Math.max(0, ...faces.map(({ bottom, descent }) => bottom - descent)) * SCALE;
  }

  override _setContentSize(width: number, height: number, widthSpec: number, heightSpec: number): void {
    const { minWidth = 0, minHeight = 0 } = this.textDefaults;
    height += this.roomAboveText + this.roomBelowText;
    if (minWidth || minHeight) {
      const { left, top, right, bottom } = this._insets();
      if (!styles.minWidthProperty.isSet(this.style))
        width = Math.max(width, pixels(minWidth) - left - right);
      if (!styles.minHeightProperty.isSet(this.style))
        height = Math.max(height, pixels(minHeight) - top - bottom);
    }
    super._setContentSize(width, height, widthSpec, heightSpec);
  }

  override measure(widthSpec: number, heightSpec: number): void {
    const { paddingX = 0, paddingY = 0, paddingBottom = paddingY } = this.textDefaults;
    const { style } = this;
    // Core cannot tell a padding of zero from none given.
    this._defaultPaddingLeft = styles.paddingLeftProperty.isSet(style) ? 0 : pixels(paddingX);
    this._defaultPaddingRight = styles.paddingRightProperty.isSet(style) ? 0 : pixels(paddingX);
    this._defaultPaddingTop = styles.paddingTopProperty.isSet(style) ? 0 : pixels(paddingY);
    this._defaultPaddingBottom = styles.paddingBottomProperty.isSet(style) ? 0 : pixels(paddingBottom);
    super.measure(widthSpec, heightSpec);
  }

  override onLayout(left: number, top: number, right: number, bottom: number): void {
    // A CSS box is never smaller than its padding; a view may be.
    const fit = (a: number, b: number, room: number): number =>
      a + b > room ? Math.max(room, 0) / (a + b) : 1;
    const x = fit(
      this.effectivePaddingLeft,
      this.effectivePaddingRight,
      right - left - this.effectiveBorderLeftWidth - this.effectiveBorderRightWidth,
    );
    const above = this.effectivePaddingTop + this.roomAboveText;
    const below = this.effectivePaddingBottom + this.roomBelowText;
    const y = fit(
      above,
      below,
      bottom - top - this.effectiveBorderTopWidth - this.effectiveBorderBottomWidth,
    );
    const sides = [above * y, this.effectivePaddingRight * x, below * y, this.effectivePaddingLeft * x];
    const padding = sides.some(Boolean) ? sides.map((side) => px(side || 0)).join(' ') : '';
    if (padding !== this.paintedPadding)
      this.nativeViewProtected.style.padding = this.paintedPadding = padding;
  }

  override disposeNativeView(): void {
    super.disposeNativeView();
    this.paintedPadding = '';
  }

  override _setNativeText(): void {
    this.onTextChanged();
  }

  [texts.formattedTextProperty.setNative](): void {
    texts.textProperty.nativeValueChange(this, this.textOfSpans);
    this.onTextChanged();
  }

  [styles.colorProperty.setNative](color: Color | undefined): void {
    this.nativeViewProtected.style.color = colorCss(color);
  }

  [texts.textAlignmentProperty.setNative](alignment: CoreTypes.TextAlignmentType): void {
    this.nativeViewProtected.style.textAlign = alignment === 'initial' ? '' : alignment;
  }

  [texts.textDecorationProperty.setNative](decoration: CoreTypes.TextDecorationType): void {
    this.nativeViewProtected.style.textDecoration = decoration;
  }

  [texts.textShadowProperty.setNative](shadow: ShadowCSSValues | undefined): void {
    const lengths = shadow && [shadow.offsetX, shadow.offsetY, shadow.blurRadius].map(lengthCss).join(' ');
    this.nativeViewProtected.style.textShadow = shadow ? `${lengths} ${colorCss(shadow.color)}` : '';
  }

  [texts.textStrokeProperty.setNative](stroke: StrokeCSSValues | undefined): void {
    this.nativeViewProtected.style.webkitTextStroke = stroke
      ? `${lengthCss(stroke.width)} ${colorCss(stroke.color)}`
      : '';
  }

  [styles.fontInternalProperty.setNative](): void {
    this.onTextChanged();
  }

  [texts.textProperty.setNative](): void {
    this.onTextChanged();
  }

  [texts.textTransformProperty.setNative](): void {
    this.onTextChanged();
  }

  [texts.letterSpacingProperty.setNative](): void {
    this.onTextChanged();
  }

  [texts.lineHeightProperty.setNative](): void {
    this.onTextChanged();
  }

  [texts.whiteSpaceProperty.setNative](): void {
    this.onTextChanged();
  }

  [texts.textOverflowProperty.setNative](): void {
    this.onTextChanged();
  }

  [texts.maxLinesProperty.setNative](): void {
    this.onTextChanged();
  }
}
