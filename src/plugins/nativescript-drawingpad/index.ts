/** The web implementation of nativescript-drawingpad, on Signature Pad. */
import { type Color, View } from '@nativescript/core';
import SignaturePad from 'signature_pad';
import { createElement } from '../../engine/dom.ts';
import { DragPriority, registerDrag } from '../../engine/gestures/index.ts';
import { type Picture, pictureOfCanvas } from '../../platform/image-source/picture.ts';
import { IS_IOS_LOOK } from '../../platform/look/look.ts';
import { SCALE } from '../../platform/platform/screen/index.ts';
import { limitOf } from '../../platform/ui/core/view/box.ts';
import { cssColor } from '../_shared/colors.ts';
import { amount, colour, defineProperties, flag } from '../_shared/properties.ts';

/** A slow stroke is this much wider than a quick one. */
const SWELL_DIP = 2;

export class DrawingPad extends View {
  declare penColor?: Color;
  declare penWidth: number;
  declare clearOnLongPress: boolean;
  private readonly canvas = Object.assign(createElement('canvas', ''), { role: 'img', ariaLabel: 'Drawing' });
  private readonly pad = new SignaturePad(this.canvas);

  constructor() {
    super();
    Object.assign(this.canvas.style, { display: 'block', width: '100%', height: '100%' });
    // The pad follows the finger by itself; this keeps a scroller or a drawer from doing so too.
    registerDrag(this.canvas, { axis: 'any', priority: DragPriority.pan, isShared: true });
    if (IS_IOS_LOOK) this.on('longPress', () => this.clearOnLongPress && this.clearDrawing());
    this.choosePen();
  }

  override initNativeView(): void {
    super.initNativeView();
    (this.nativeViewProtected as HTMLElement).append(this.canvas);
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const all = (spec: number): number => (limitOf(spec) < Infinity ? limitOf(spec) : 0);
    this._setContentSize(all(widthSpec), all(heightSpec), widthSpec, heightSpec);
  }

  override _onSizeChanged(): void {
    const { width, height } = this.getActualSize();
    Object.assign(this.canvas, { width: width * SCALE, height: height * SCALE });
    this.canvas.getContext('2d')!.scale(SCALE, SCALE);
    this.pad.redraw();
  }

  choosePen(): void {
    const minWidth = this.penWidth / 2;
    Object.assign(this.pad, {
      penColor: cssColor(this.penColor) || 'black',
      minWidth,
      maxWidth: minWidth + SWELL_DIP / 2,
    });
  }

  /** Each gives a native image, for `new ImageSource`. */
  getDrawing(): Promise<Picture> {
    return this.unlessEmpty(() => this.pictureOn('white'));
  }

  getTransparentDrawing(): Promise<Picture> {
    return this.unlessEmpty(() => this.pictureOn('transparent'));
  }

  getDrawingSvg(): Promise<string> {
    return this.unlessEmpty(() => this.pad.toSVG());
  }

  clearDrawing(): void {
    this.pad.clear();
  }

  private pictureOn(fillStyle: string): Picture {
    const { width, height } = this.canvas;
    const copy = Object.assign(createElement('canvas', ''), { width, height });
    const context = Object.assign(copy.getContext('2d')!, { fillStyle });
    context.fillRect(0, 0, width, height);
    context.drawImage(this.canvas, 0, 0);
    return pictureOfCanvas(copy, SCALE);
  }

  private async unlessEmpty<Result>(make: () => Result): Promise<Result> {
    return this.pad.toData().length === 0 ? Promise.reject('DrawingPad is empty.') : make();
  }
}

defineProperties(
  DrawingPad,
  { penColor: colour, penWidth: amount(1), clearOnLongPress: flag(true) },
  (view) => view.choosePen(),
);
