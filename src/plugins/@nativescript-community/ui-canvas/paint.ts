/** Android's Paint, and the effects that it can hold. */
import { Color, Font } from '@nativescript/core';
import { fontExtent, textWidth } from '../../../engine/text/font-metrics.ts';
import { fontCss } from '../../../platform/ui/styling/font.ts';
import { type AnyColor, cssColor, toColor } from '../../_shared/colors.ts';
import { lowerCased, named, numbered } from '../../_shared/enums.ts';
import { addMembers, fieldsOf } from '../../_shared/members.ts';
import type { Rect } from './geometry.ts';

export const Style = numbered('FILL STROKE FILL_AND_STROKE');
export const Cap = lowerCased('BUTT ROUND SQUARE');
export const Join = lowerCased('BEVEL MITER ROUND');
export const Align = lowerCased('LEFT CENTER RIGHT');
export const TileMode = named('CLAMP MIRROR REPEAT');
export const PorterDuffMode = {
  CLEAR: 'destination-out',
  SRC: 'copy',
  SRC_OVER: 'source-over',
  SRC_IN: 'source-in',
  SRC_OUT: 'source-out',
  SRC_ATOP: 'source-atop',
  DST_OVER: 'destination-over',
  DST_IN: 'destination-in',
  DST_OUT: 'destination-out',
  DST_ATOP: 'destination-atop',
  XOR: 'xor',
  ADD: 'lighter',
  ...lowerCased('DARKEN LIGHTEN MULTIPLY SCREEN OVERLAY'),
};
export const PorterDuff = { Mode: PorterDuffMode };

type Context = CanvasRenderingContext2D;

export class PorterDuffXfermode {
  constructor(readonly mode: GlobalCompositeOperation) {}
}

export class DashPathEffect {
  constructor(
    readonly intervals: number[],
    readonly phase = 0,
  ) {}
}

export class FontMetrics {
  ascent = 0;
  descent = 0;
  top = 0;
  bottom = 0;
  leading = 0;
}

export class Shader {
  /** The stops are two colours, or a list of them and a list of their places. */
  constructor(
    private readonly create: (context: Context) => CanvasGradient,
    private readonly stops: unknown[],
  ) {}

  gradient(context: Context): CanvasGradient {
    const [colors, places] = (Array.isArray(this.stops[0]) ? this.stops : [this.stops]) as [
      AnyColor[],
      number[]?,
    ];
    const gradient = this.create(context);
    colors.forEach((color, index) =>
      gradient.addColorStop(places?.[index] ?? index / (colors.length - 1), cssColor(color)),
    );
    return gradient;
  }
}

export class LinearGradient extends Shader {
  constructor(x0: number, y0: number, x1: number, y1: number, first: unknown, second: unknown) {
    super((context) => context.createLinearGradient(x0, y0, x1, y1), [first, second]);
  }
}

export class RadialGradient extends Shader {
  constructor(x: number, y: number, radius: number, first: unknown, second: unknown) {
    super((context) => context.createRadialGradient(x, y, 0, x, y, radius), [first, second]);
  }
}

export class Paint {
  style = Style.FILL;
  strokeWidth = 0;
  strokeCap = Cap.BUTT;
  strokeJoin = Join.MITER;
  strokeMiter = 4;
  textAlign = Align.LEFT;
  textSize = 12;
  letterSpacing = 0;
  /** From 0 to 255. Setting a colour sets it too. */
  alpha = 255;
  shader?: Shader | null;
  pathEffect?: DashPathEffect | null;
  xfermode?: PorterDuffXfermode | null;
  fontFamily?: string;
  fontWeight?: Font['fontWeight'];
  fontStyle?: Font['fontStyle'];
  private opaque = new Color('black');
  private shadow?: [blur: number, x: number, y: number, color: AnyColor];

  constructor(source?: Paint) {
    Object.assign(this, source);
  }

  get color(): Color {
    return this.opaque.setAlpha(this.alpha);
  }

  set color(value: AnyColor) {
    const color = toColor(value) ?? new Color('transparent');
    [this.opaque, this.alpha] = [color.setAlpha(255), color.a];
  }

  get font(): Font {
    return new Font(this.fontFamily!, this.textSize, this.fontStyle, this.fontWeight);
  }

  set font(font: Font | undefined) {
    Object.assign(this, {
      fontFamily: font?.fontFamily,
      fontWeight: font?.fontWeight,
      fontStyle: font?.fontStyle,
      textSize: font?.fontSize ?? this.textSize,
    });
  }

  get cssFont(): string {
    return fontCss(this.font, { size: this.textSize });
  }

  setTypeface(font?: Font): void {
    this.font = font?.withFontSize(this.textSize);
  }

  setARGB(a: number, r: number, g: number, b: number): void {
    this.color = new Color(a, r, g, b);
  }

  setShadowLayer(...shadow: NonNullable<Paint['shadow']>): void {
    this.shadow = shadow;
  }

  clearShadowLayer(): void {
    this.shadow = undefined;
  }

  measureText(text: string, start?: number, end?: number): number {
    return textWidth(String(text).slice(start, end), this.cssFont);
  }

  getTextBounds(text: string, start: number, end: number, bounds: Rect): void {
    // Android gives the ink's box, which for digits and capitals is about this high.
    const CAP_HEIGHT = 0.72;
    bounds.set(0, -Math.round(this.textSize * CAP_HEIGHT), Math.ceil(this.measureText(text, start, end)), 0);
  }

  getFontMetrics(given?: FontMetrics): FontMetrics | number {
    const { ascent, descent } = fontExtent(this.cssFont);
    const metrics = Object.assign(given ?? new FontMetrics(), {
      ascent: -ascent,
      top: -ascent,
      descent,
      bottom: descent,
    });
    return given ? ascent + descent : metrics;
  }

  applyTo(context: Context): void {
    const color = this.shader?.gradient(context) ?? cssColor(this.opaque);
    const [shadowBlur = 0, shadowOffsetX = 0, shadowOffsetY = 0, shadowColor] = this.shadow ?? [];
    Object.assign(context, {
      fillStyle: color,
      strokeStyle: color,
      globalAlpha: this.alpha / 255,
      globalCompositeOperation: this.xfermode?.mode ?? 'source-over',
      // Zero is a hairline.
      lineWidth: this.strokeWidth || 1 / devicePixelRatio,
      lineCap: this.strokeCap,
      lineJoin: this.strokeJoin,
      miterLimit: this.strokeMiter,
      lineDashOffset: this.pathEffect?.phase ?? 0,
      shadowBlur,
      shadowOffsetX,
      shadowOffsetY,
      shadowColor: cssColor(shadowColor) || 'transparent',
    }).setLineDash(this.pathEffect?.intervals ?? []);
  }
}

// getColor, setColor and their kin.
for (const name of 'color alpha style strokeWidth strokeCap strokeJoin strokeMiter textAlign textSize letterSpacing shader pathEffect xfermode font fontFamily fontWeight fontStyle antiAlias dither filterBitmap'.split(
  ' ',
)) {
  const suffix = name[0].toUpperCase() + name.slice(1);
  addMembers(Paint, {
    [`get${suffix}`](this: Paint): unknown {
      return fieldsOf(this)[name];
    },
    [`set${suffix}`](this: Paint, value: unknown): void {
      fieldsOf(this)[name] = value;
    },
  });
}
