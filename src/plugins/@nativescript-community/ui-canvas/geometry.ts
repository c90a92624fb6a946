/** Android's rectangles, matrices and paths. */
import { numbered } from '../../_shared/enums.ts';
import { addMembers } from '../../_shared/members.ts';

export const Direction = numbered('CW CCW');
export const FillType = numbered('WINDING EVEN_ODD INVERSE_WINDING INVERSE_EVEN_ODD');

type Sides = [number, number, number, number, ...unknown[]];
type Numbers = Record<number, number> & { length: number };

/** Android's methods take a rectangle, or its four sides. Gives the sides, and then the other arguments. */
export function sidesFirst(args: unknown[]): Sides {
  const [first, ...rest] = args as [Rect, ...unknown[]];
  return (
    typeof first === 'object' ? [first.left, first.top, first.right, first.bottom, ...rest] : args
  ) as Sides;
}

export class Rect {
  constructor(
    public left = 0,
    public top = 0,
    public right = 0,
    public bottom = 0,
  ) {}

  set(...args: unknown[]): void {
    [this.left, this.top, this.right, this.bottom] = sidesFirst(args);
  }

  width = (): number => this.right - this.left;
  height = (): number => this.bottom - this.top;
  centerX = (): number => (this.left + this.right) / 2;
  centerY = (): number => (this.top + this.bottom) / 2;
  inset = (x: number, y: number): void =>
    this.set(this.left + x, this.top + y, this.right - x, this.bottom - y);
  offset = (x: number, y: number): void =>
    this.set(this.left + x, this.top + y, this.right + x, this.bottom + y);
  offsetTo = (x: number, y: number): void => this.offset(x - this.left, y - this.top);

  contains(...args: unknown[]): boolean {
    const [left, top, right = left, bottom = top] = sidesFirst(args);
    return left >= this.left && top >= this.top && right <= this.right && bottom <= this.bottom;
  }

  union(...args: unknown[]): void {
    const [left, top, right = left, bottom = top] = sidesFirst(args);
    this.set(
      Math.min(left, this.left),
      Math.min(top, this.top),
      Math.max(right, this.right),
      Math.max(bottom, this.bottom),
    );
  }

  intersect(...args: unknown[]): boolean {
    const [left, top, right, bottom] = sidesFirst(args);
    const common = new Rect(
      Math.max(left, this.left),
      Math.max(top, this.top),
      Math.min(right, this.right),
      Math.min(bottom, this.bottom),
    );
    if (common.width() <= 0 || common.height() <= 0) return false;
    this.set(common);
    return true;
  }
}

const STEPS = {
  Translate: (x: number, y: number) => new DOMMatrix().translate(x, y),
  Scale: (x: number, y: number, aboutX = 0, aboutY = 0) => new DOMMatrix().scale(x, y, 1, aboutX, aboutY),
  Rotate: (degrees: number, aboutX = 0, aboutY = 0) =>
    new DOMMatrix().translate(aboutX, aboutY).rotate(degrees).translate(-aboutX, -aboutY),
  Concat: (other: Matrix) => other.dom,
};

export class Matrix {
  static MSCALE_X = 0;
  static MSKEW_X = 1;
  static MTRANS_X = 2;
  static MSKEW_Y = 3;
  static MSCALE_Y = 4;
  static MTRANS_Y = 5;
  dom: DOMMatrix;

  constructor(source?: Matrix) {
    this.dom = source?.dom ?? new DOMMatrix();
  }

  set(source?: Matrix): void {
    this.dom = source?.dom ?? new DOMMatrix();
  }

  reset(): void {
    this.set();
  }

  isIdentity(): boolean {
    return this.dom.isIdentity;
  }

  invert(inverse: Matrix): boolean {
    const dom = this.dom.inverse();
    if (!Number.isNaN(dom.a)) inverse.dom = dom;
    return !Number.isNaN(dom.a);
  }

  getValues(values: Numbers): void {
    const { a, b, c, d, e, f } = this.dom;
    Object.assign(values, [a, c, e, b, d, f, 0, 0, 1]);
  }

  setValues(values: Numbers): void {
    this.dom = new DOMMatrix([0, 3, 1, 4, 2, 5].map((index) => values[index]));
  }

  mapPoints(target: Numbers, source = target): void {
    const { a, b, c, d, e, f } = this.dom;
    for (let at = 0; at + 1 < source.length; at += 2)
      [target[at], target[at + 1]] = [
        a * source[at] + c * source[at + 1] + e,
        b * source[at] + d * source[at + 1] + f,
      ];
  }

  mapRect(target: Rect, { left, top, right, bottom } = target): void {
    const corners = [left, top, right, top, right, bottom, left, bottom];
    this.mapPoints(corners);
    const [xs, ys] = [0, 1].map((axis) => corners.filter((_, at) => at % 2 === axis));
    target.set(Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys));
  }
}

// setScale, preScale, postScale and their kin.
for (const [name, step] of Object.entries(STEPS) as [string, (...args: unknown[]) => DOMMatrix][]) {
  const joins = {
    set: (_own: DOMMatrix, other: DOMMatrix) => other,
    pre: (own: DOMMatrix, other: DOMMatrix) => own.multiply(other),
    post: (own: DOMMatrix, other: DOMMatrix) => other.multiply(own),
  };
  for (const [prefix, join] of Object.entries(joins))
    addMembers(Matrix, {
      [prefix + name](this: Matrix, ...args: unknown[]): boolean {
        this.dom = join(this.dom, step(...args));
        return true;
      },
    });
}

export class Path {
  dom = new Path2D();
  fillType = FillType.WINDING;
  private at: [number, number] = [0, 0];

  reset(): void {
    this.dom = new Path2D();
  }

  rewind = this.reset;
  close = (): void => this.dom.closePath();
  setFillType = (type: number): void => void (this.fillType = type);
  getFillType = (): number => this.fillType;
  moveTo = (x: number, y: number): void => this.dom.moveTo(...this.ending(x, y));
  lineTo = (x: number, y: number): void => this.dom.lineTo(...this.ending(x, y));
  rMoveTo = (x: number, y: number): void => this.moveTo(this.at[0] + x, this.at[1] + y);
  rLineTo = (x: number, y: number): void => this.lineTo(this.at[0] + x, this.at[1] + y);
  quadTo = (x1: number, y1: number, x: number, y: number): void =>
    this.dom.quadraticCurveTo(x1, y1, ...this.ending(x, y));
  cubicTo = (x1: number, y1: number, x2: number, y2: number, x: number, y: number): void =>
    this.dom.bezierCurveTo(x1, y1, x2, y2, ...this.ending(x, y));
  addPath = (other: Path, matrix?: unknown): void =>
    this.dom.addPath(other.dom, matrix instanceof Matrix ? matrix.dom : undefined);

  /** Angles are in degrees, clockwise from three o'clock. */
  arcTo(...args: unknown[]): void {
    const [left, top, right, bottom, start, sweep, startsAnew] = sidesFirst(args) as number[];
    const [x, y, radiusX, radiusY, from] = [
      (left + right) / 2,
      (top + bottom) / 2,
      Math.abs(right - left) / 2,
      Math.abs(bottom - top) / 2,
      (start * Math.PI) / 180,
    ];
    if (startsAnew) this.moveTo(x + radiusX * Math.cos(from), y + radiusY * Math.sin(from));
    this.dom.ellipse(x, y, radiusX, radiusY, 0, from, from + (sweep * Math.PI) / 180, sweep < 0);
  }

  addArc(...args: unknown[]): void {
    this.arcTo(...sidesFirst(args).slice(0, 6), true);
  }

  addOval(...args: unknown[]): void {
    const [left, top, right, bottom, direction] = sidesFirst(args);
    this.addArc(left, top, right, bottom, 0, direction === Direction.CCW ? -360 : 360);
  }

  addCircle(x: number, y: number, radius: number, direction?: number): void {
    this.addOval(x - radius, y - radius, x + radius, y + radius, direction);
  }

  addRect(...args: unknown[]): void {
    this.addRoundRect(...sidesFirst(args).slice(0, 4), 0, 0);
  }

  addRoundRect(...args: unknown[]): void {
    const [left, top, right, bottom, x, y] = sidesFirst(args) as number[];
    this.dom.roundRect(left, top, right - left, bottom - top, { x, y });
  }

  addLines(points: Numbers, offset = 0, length = points.length, isClosed = false): void {
    for (let at = offset; at + 1 < length; at += 2)
      this[at === offset ? 'moveTo' : 'lineTo'](points[at], points[at + 1]);
    if (isClosed) this.close();
  }

  addCubicLines(points: Numbers, offset = 0, length = points.length, isClosed = false): void {
    this.moveTo(points[offset], points[offset + 1]);
    for (let at = offset + 2; at + 5 < length; at += 6)
      this.cubicTo(
        points[at],
        points[at + 1],
        points[at + 2],
        points[at + 3],
        points[at + 4],
        points[at + 5],
      );
    if (isClosed) this.close();
  }

  setLines(...args: Parameters<Path['addLines']>): void {
    this.reset();
    this.addLines(...args);
  }

  setCubicLines(...args: Parameters<Path['addLines']>): void {
    this.reset();
    this.addCubicLines(...args);
  }

  transform(matrix: Matrix, target: Path = this): void {
    const { dom } = this;
    target.reset();
    target.dom.addPath(dom, matrix.dom);
  }

  private ending(x: number, y: number): [number, number] {
    return (this.at = [x, y]);
  }
}
