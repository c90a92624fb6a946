/** Android's Canvas, on the browser's. Lengths are dips. */
import { createElement } from '../../../engine/dom.ts';
import { ImageSource } from '../../../platform/image-source/index.ts';
import { pictureOfCanvas } from '../../../platform/image-source/picture.ts';
import { type AnyColor, cssColor } from '../../_shared/colors.ts';
import { named } from '../../_shared/enums.ts';
import { unhonouredMethods } from '../../_shared/unhonoured.ts';
import { FillType, Matrix, Path, Rect, sidesFirst } from './geometry.ts';
import { Align, type FontMetrics, Paint, Style } from './paint.ts';

export * from './geometry.ts';
export { Rect as RectF } from './geometry.ts';
export * from './paint.ts';

export const LayoutAlignment = named('ALIGN_NORMAL ALIGN_CENTER ALIGN_OPPOSITE');

type Image = ImageSource | HTMLCanvasElement;

const drawableOf = (image: Image): HTMLCanvasElement | HTMLImageElement | undefined =>
  image instanceof ImageSource ? image.getNativeSource()?.drawable : image;

export const createRect = (x: number, y: number, width: number, height: number): Rect =>
  new Rect(x, y, x + width, y + height);
export { createRect as createRectF };

export function createImage({
  width,
  height,
  scale = 1,
}: {
  width: number;
  height: number;
  scale?: number;
}): ImageSource {
  return new ImageSource(
    pictureOfCanvas(
      Object.assign(createElement('canvas', ''), { width: width * scale, height: height * scale }),
      1,
    ),
  );
}

/** The browser frees an image by itself. */
export function releaseImage(): void {}

export class Canvas {
  element!: HTMLCanvasElement;
  private context!: CanvasRenderingContext2D;
  private saves = 0;

  constructor(
    imageOrWidth: Image | number = 0,
    height = 0,
    private readonly density = 1,
  ) {
    this.setBitmap(
      typeof imageOrWidth === 'number'
        ? Object.assign(createElement('canvas', ''), {
            width: imageOrWidth * density,
            height: height * density,
          })
        : imageOrWidth,
    );
  }

  setBitmap(image: Image | null): void {
    const drawable = image && drawableOf(image);
    this.element =
      drawable instanceof HTMLCanvasElement
        ? drawable
        : Object.assign(createElement('canvas', ''), {
            width: drawable?.width ?? 0,
            height: drawable?.height ?? 0,
          });
    this.context = this.element.getContext('2d')!;
    if (drawable instanceof HTMLImageElement) this.context.drawImage(drawable, 0, 0);
    this.setMatrix(new Matrix());
  }

  getWidth = (): number => this.element.width / this.density;
  getHeight = (): number => this.element.height / this.density;
  getDensity = (): number => this.density;
  getImage = (): unknown => pictureOfCanvas(this.element, this.density);
  getClipBounds = (): Rect => new Rect(0, 0, this.getWidth(), this.getHeight());
  translate = (x: number, y: number): void => this.context.translate(x, y);
  skew = (x: number, y: number): void => this.context.transform(1, y, x, 1, 0, 0);
  concat = ({ dom }: Matrix): void => this.context.setTransform(this.context.getTransform().multiply(dom));
  setMatrix({ dom }: Matrix): void {
    this.context.setTransform(new DOMMatrix().scale(this.density).multiply(dom));
  }

  scale(x: number, y: number, aboutX = 0, aboutY = 0): void {
    this.context.transform(x, 0, 0, y, aboutX * (1 - x), aboutY * (1 - y));
  }

  rotate(degrees: number, aboutX = 0, aboutY = 0): void {
    this.translate(aboutX, aboutY);
    this.context.rotate((degrees * Math.PI) / 180);
    this.translate(-aboutX, -aboutY);
  }

  save(): number {
    this.context.save();
    return ++this.saves;
  }

  restore(): void {
    this.restoreToCount(this.saves);
  }

  restoreToCount(count: number): void {
    for (; this.saves >= Math.max(count, 1); this.saves--) this.context.restore();
  }

  clear(): void {
    this.context.reset();
    this.saves = 0;
    this.setMatrix(new Matrix());
  }

  release = this.clear;

  clipPath(path: Path): boolean {
    this.context.clip(path.dom);
    return true;
  }

  clipRect(...args: unknown[]): boolean {
    return this.clipPath(pathOf('addRect', args));
  }

  drawPath(path: Path, paint: Paint, style = paint.style): void {
    paint.applyTo(this.context);
    if (style !== Style.STROKE)
      this.context.fill(path.dom, path.fillType === FillType.EVEN_ODD ? 'evenodd' : 'nonzero');
    if (style !== Style.FILL) this.context.stroke(path.dom);
  }

  drawRect = (...args: unknown[]): void => this.drawPath(pathOf('addRect', args), args.at(-1) as Paint);
  drawRoundRect = (...args: unknown[]): void =>
    this.drawPath(pathOf('addRoundRect', args), args.at(-1) as Paint);
  drawOval = (...args: unknown[]): void => this.drawPath(pathOf('addOval', args), args.at(-1) as Paint);
  drawCircle = (x: number, y: number, radius: number, paint: Paint): void =>
    this.drawOval(x - radius, y - radius, x + radius, y + radius, paint);
  drawLine = (x0: number, y0: number, x1: number, y1: number, paint: Paint): void =>
    this.drawLines([x0, y0, x1, y1], paint);
  drawPoint = (x: number, y: number, paint: Paint): void =>
    this.drawPath(pathOf('addCircle', [x, y, (paint.strokeWidth || 1) / 2]), paint, Style.FILL);
  drawColor = (color: AnyColor): void => this.drawPaint(Object.assign(new Paint(), { color }));
  drawARGB = (a: number, r: number, g: number, b: number): void =>
    this.drawColor(cssColor(`rgba(${r}, ${g}, ${b}, ${a / 255})`));
  drawRGB = (r: number, g: number, b: number): void => this.drawARGB(255, r, g, b);

  drawPaint(paint: Paint): void {
    const FAR = 1e5;
    this.drawPath(pathOf('addRect', [-FAR, -FAR, FAR, FAR]), paint, Style.FILL);
  }

  drawArc(...args: unknown[]): void {
    const [left, top, right, bottom, start, sweep, hasCentre, paint] = sidesFirst(args);
    const path = new Path();
    if (hasCentre) path.moveTo((left + right) / 2, (top + bottom) / 2);
    path.arcTo(left, top, right, bottom, start, sweep);
    if (hasCentre) path.close();
    this.drawPath(path, paint as Paint);
  }

  drawLines(points: ArrayLike<number>, ...rest: unknown[]): void {
    const [offset, count, paint, matrix] = (
      typeof rest[0] === 'number' ? rest : [0, points.length, ...rest]
    ) as [number, number, Paint, Matrix?];
    const path = new Path();
    for (let at = offset; at + 3 < offset + count; at += 4) path.addLines(points, at, at + 4);
    if (matrix) path.transform(matrix);
    this.drawPath(path, paint, Style.STROKE);
  }

  drawText(text: unknown, ...rest: unknown[]): void {
    const [x, y, paint] = rest.slice(-3) as [number, number, Paint];
    const shown = String(text).slice(...(rest.slice(0, -3) as number[]));
    paint.applyTo(this.context);
    Object.assign(this.context, { font: paint.cssFont, textAlign: paint.textAlign })[
      paint.style === Style.STROKE ? 'strokeText' : 'fillText'
    ](shown, x, y);
  }

  drawBitmap(image: Image, first: Rect | Matrix | number | null, second: Rect | number, paint?: Paint): void {
    const drawable = drawableOf(image);
    if (!drawable?.width) return;
    const box = (rect: Rect): [number, number, number, number] => [
      rect.left,
      rect.top,
      rect.width(),
      rect.height(),
    ];
    this.save();
    (paint ?? new Paint()).applyTo(this.context);
    if (first instanceof Matrix) this.concat(first);
    if (second instanceof Rect)
      this.context.drawImage(
        drawable,
        ...box((first as Rect | null) ?? new Rect(0, 0, drawable.width, drawable.height)),
        ...box(second),
      );
    else this.context.drawImage(drawable, Number(first) || 0, Number(second) || 0);
    this.restore();
  }
}
unhonouredMethods(
  Canvas,
  'Canvas',
  'drawTextOnPath drawTextRun drawPosText drawPoints drawView clipOutPath clipOutRect setDensity setDrawFilter',
);

function pathOf(shape: 'addRect' | 'addRoundRect' | 'addOval' | 'addCircle', args: unknown[]): Path {
  const path = new Path();
  Reflect.apply(path[shape], path, args);
  return path;
}

/** Text that wraps at spaces. */
export class StaticLayout {
  private readonly lines: string[] = [];

  constructor(
    text: unknown,
    private readonly paint: Paint,
    private readonly width: number,
    private readonly alignment = LayoutAlignment.ALIGN_NORMAL,
  ) {
    for (const paragraph of String(text).split('\n')) {
      const [first, ...words] = paragraph.split(' ');
      this.lines.push(first);
      for (const word of words) {
        const longer = `${this.lines.at(-1)} ${word}`;
        if (paint.measureText(longer) <= width) this.lines.splice(-1, 1, longer);
        else this.lines.push(word);
      }
    }
  }

  static getDesiredWidth = (text: string, paint: Paint): number => paint.measureText(text);
  getWidth = (): number => this.width;
  getLineCount = (): number => this.lines.length;
  getLineWidth = (line: number): number => this.paint.measureText(this.lines[line]);
  getActualWidth = (): number => Math.max(...this.lines.map((line) => this.paint.measureText(line)));

  getHeight(): number {
    const { ascent, descent } = this.paint.getFontMetrics() as FontMetrics;
    return this.lines.length * (descent - ascent);
  }

  draw(canvas: Canvas): void {
    const { ascent, descent } = this.paint.getFontMetrics() as FontMetrics;
    const share = Object.keys(LayoutAlignment).indexOf(this.alignment) / 2;
    const paint = Object.assign(new Paint(this.paint), { textAlign: Align.LEFT });
    this.lines.forEach((line, index) =>
      canvas.drawText(
        line,
        (this.width - this.getLineWidth(index)) * share,
        index * (descent - ascent) - ascent,
        paint,
      ),
    );
  }
}
