/** The web implementation of nativescript-bitmap-factory: a bitmap is a canvas. */
import { ImageSource } from '../../platform/image-source/index.ts';
import { type Picture, pictureOfCanvas } from '../../platform/image-source/picture.ts';
import { type AnyColor, cssColor } from '../_shared/colors.ts';
import { numbered } from '../_shared/enums.ts';

export const OutputFormat = numbered('PNG JPEG', 1);

/** A point or a size: an object, one number for both, or a text such as `10,20` or `10x20`. */
type Pair = Partial<Record<'x' | 'y' | 'width' | 'height', number>> | string | number | null | undefined;
type Paint = AnyColor | Record<'a' | 'r' | 'g' | 'b', number>;
type Source = Bitmap | ImageSource | Picture | string;

function pairOf(pair: Pair, otherwise: number[] = [0, 0]): number[] {
  if (pair === null || pair === undefined) return otherwise;
  if (typeof pair === 'object') return [pair.x ?? pair.width ?? 0, pair.y ?? pair.height ?? 0];
  const [first, second = first] = String(pair).split(/[,x|]/).map(Number);
  return [first, second];
}

function styleOf(paint: Paint): string {
  return paint && typeof paint === 'object'
    ? `rgb(${paint.r} ${paint.g} ${paint.b} / ${paint.a / 255})`
    : cssColor(paint) || 'black';
}

function drawableOf(source: Source): HTMLCanvasElement | HTMLImageElement {
  if (source instanceof Bitmap) return source.nativeObject;
  const image = typeof source === 'string' ? ImageSource.fromBase64Sync(source) : source;
  const drawable = (image instanceof ImageSource ? image.getNativeSource() : image)?.drawable;
  if (!drawable)
    throw new Error(
      'This image has not been decoded. Load it with an asynchronous method of ImageSource, such as fromFile or fromAsset.',
    );
  return drawable;
}

class Bitmap {
  readonly nativeObject = document.createElement('canvas');
  private readonly context: CanvasRenderingContext2D;
  isDisposed = false;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.context = Object.assign(this.nativeObject, { width, height }).getContext('2d', {
      willReadFrequently: true,
    })!;
  }

  get size(): { width: number; height: number } {
    return { width: this.width, height: this.height };
  }

  dispose<Result>(action?: (bitmap: this, tag: unknown) => Result, tag?: unknown): Result | undefined {
    try {
      return action?.(this, tag);
    } finally {
      this.isDisposed = true;
    }
  }

  clone(): Bitmap {
    return this.crop();
  }

  crop(leftTop?: Pair, size?: Pair): Bitmap {
    const [x, y] = pairOf(leftTop);
    const [width, height] = pairOf(size, [this.width - x, this.height - y]);
    return new Bitmap(width, height).insert(this, { x: -x, y: -y });
  }

  insert(other: Source, leftTop?: Pair): this {
    const [x, y] = pairOf(leftTop);
    this.context.drawImage(drawableOf(other), x, y);
    return this;
  }

  resize(size: Pair): Bitmap {
    const [width, height] = pairOf(size).map(Math.round);
    const resized = new Bitmap(width, height);
    resized.context.drawImage(this.nativeObject, 0, 0, width, height);
    return resized;
  }

  resizeWidth(width: number): Bitmap {
    return this.resize({ width, height: (this.height * width) / this.width });
  }

  resizeHeight(height: number): Bitmap {
    return this.resizeWidth((this.width * height) / this.height);
  }

  resizeMax(length: number): Bitmap {
    return this.width > this.height ? this.resizeWidth(length) : this.resizeHeight(length);
  }

  rotate(degrees = 90): Bitmap {
    const angle = (degrees * Math.PI) / 180;
    const [sin, cos] = [Math.abs(Math.sin(angle)), Math.abs(Math.cos(angle))];
    const turned = new Bitmap(
      Math.round(this.width * cos + this.height * sin),
      Math.round(this.width * sin + this.height * cos),
    );
    turned.context.setTransform(
      new DOMMatrix().translate(turned.width / 2, turned.height / 2).rotate(degrees),
    );
    turned.insert(this, { x: -this.width / 2, y: -this.height / 2 }).context.resetTransform();
    return turned;
  }

  drawLine(start: Pair, end: Pair, color?: Paint): this {
    return this.draw(new Path2D(`M${pairOf(start)}L${pairOf(end)}`), color);
  }

  drawRect(size?: Pair, leftTop?: Pair, color?: Paint, fill?: Paint): this {
    const [width, height] = pairOf(size, [this.width, this.height]);
    return this.draw(new Path2D(`M${pairOf(leftTop)}h${width}v${height}h${-width}z`), color, fill);
  }

  drawOval(size?: Pair, leftTop?: Pair, color?: Paint, fill?: Paint): this {
    const [[width, height], [x, y]] = [pairOf(size, [this.width, this.height]), pairOf(leftTop)];
    const path = new Path2D();
    path.ellipse(x + width / 2, y + height / 2, width / 2, height / 2, 0, 0, 2 * Math.PI);
    return this.draw(path, color, fill);
  }

  drawCircle(radius?: number, centre?: Pair, color?: Paint, fill?: Paint): this {
    radius ??= Math.min(this.width, this.height) / 2;
    const [x, y] = pairOf(centre, [this.width / 2, this.height / 2]);
    return this.drawOval(2 * radius, { x: x - radius, y: y - radius }, color, fill);
  }

  writeText(text: unknown, leftTop?: Pair, font?: { color?: Paint; size?: number; name?: string }): this {
    const [x, y] = pairOf(leftTop);
    Object.assign(this.context, {
      fillStyle: styleOf(font?.color),
      font: `${font?.size ?? 10}px ${JSON.stringify(font?.name ?? '')}, sans-serif`,
    }).fillText(String(text), x, y);
    return this;
  }

  getPoint(point?: Pair): Record<'a' | 'r' | 'g' | 'b', number> {
    const [x, y] = pairOf(point);
    const [r, g, b, a] = this.context.getImageData(x, y, 1, 1).data;
    return { a, r, g, b };
  }

  setPoint(color?: Paint, point?: Pair): this {
    const [x, y] = pairOf(point);
    Object.assign(this.context, { fillStyle: styleOf(color) }).fillRect(x, y, 1, 1);
    return this;
  }

  toDataUrl(format = OutputFormat.PNG, quality = 100): string {
    return this.nativeObject.toDataURL(
      format === OutputFormat.JPEG ? 'image/jpeg' : 'image/png',
      quality / 100,
    );
  }

  toBase64(format?: number, quality?: number): string {
    return this.toDataUrl(format, quality).split(',')[1];
  }

  toImageSource(): ImageSource {
    return new ImageSource(pictureOfCanvas(this.clone().nativeObject, 1));
  }

  private draw(path: Path2D, color: Paint, fill?: Paint): this {
    if (fill) Object.assign(this.context, { fillStyle: styleOf(fill) }).fill(path);
    Object.assign(this.context, { strokeStyle: styleOf(color) }).stroke(path);
    return this;
  }
}

export function create(width: number, height = width): Bitmap {
  return new Bitmap(width, height);
}

export function asBitmap(source: Source): Bitmap {
  const { width, height } = drawableOf(source);
  return new Bitmap(width, height).insert(source);
}

/** A canvas can always be drawn on. */
export function makeMutable<Given>(source: Given): Given {
  return source;
}
