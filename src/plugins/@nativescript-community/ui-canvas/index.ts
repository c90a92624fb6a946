/** The web implementation of @nativescript-community/ui-canvas. */
import { CSSType, GridLayout, type View } from '@nativescript/core';
import { track } from '../../../engine/activity.ts';
import { SCALE } from '../../../platform/platform/screen/index.ts';
import { elementOf } from '../../../platform/ui/core/view/element.ts';
import { defineEvents, emit } from '../../_shared/properties.ts';
import { Canvas } from './canvas.ts';

export * from './canvas.ts';

/** The plugin's own shapes, which are plain JavaScript. */
type Shape = View & {
  drawMyShapeOnCanvas(canvas: Canvas, parent: CanvasView, width: number, height: number): void;
};

const isShape = (child: object): child is Shape => 'drawMyShapeOnCanvas' in child;

export class CanvasView extends GridLayout {
  readonly shapes: Shape[] = [];
  density = SCALE;
  private surface?: Canvas;
  private isDrawDue = false;

  addShape(shape: Shape): void {
    this.insertShape(shape, this.shapes.length);
  }

  insertShape(shape: Shape, index: number): void {
    this.shapes.splice(index, 0, Object.assign(shape, { mParent: new WeakRef(this) }));
    shape.on('propertyChange', this.invalidate, this);
    this.invalidate();
  }

  removeShape(shape: Shape): void {
    if (this.shapes.includes(shape)) this.shapes.splice(this.shapes.indexOf(shape), 1);
    shape.off('propertyChange', this.invalidate, this);
    this.invalidate();
  }

  /** Markup's children come here too. */
  _addChildFromBuilder(_name: string, child: View): void {
    this.addChild(child);
  }

  override addChild(child: View): void {
    if (isShape(child)) this.addShape(child);
    else super.addChild(child);
  }

  override removeChild(child: View): void {
    if (isShape(child)) this.removeShape(child);
    else super.removeChild(child);
  }

  override _onSizeChanged(): void {
    const { width, height } = this.getActualSize();
    const old = this.surface;
    old?.element.remove();
    this.surface = new Canvas(width, height, SCALE);
    Object.assign(this.surface.element.style, { position: 'absolute', width: '100%', height: '100%' });
    elementOf(this)!.prepend(this.surface.element);
    this.onSizeChanged(width, height, old?.getWidth() ?? 0, old?.getHeight() ?? 0);
    this.onSetWidthHeight?.(Math.round(width), Math.round(height));
    this.invalidate();
  }

  /** ui-chart's charts have this, and call it themselves only on Android and iOS. */
  onSetWidthHeight?(width: number, height: number): void;

  /** For subclasses. */
  onSizeChanged(_width: number, _height: number, _oldWidth: number, _oldHeight: number): void {}

  onDraw(canvas: Canvas): void {
    for (const shape of this.shapes)
      shape.drawMyShapeOnCanvas(canvas, this, canvas.getWidth(), canvas.getHeight());
    emit(this, 'draw', { canvas });
  }

  invalidate(): void {
    if (this.isDrawDue || !this.surface) return;
    this.isDrawDue = true;
    void track(
      new Promise(requestAnimationFrame).then(() => {
        this.isDrawDue = false;
        this.surface!.clear();
        if (this.surface!.getWidth() > 0) this.onDraw(this.surface!);
      }),
    );
  }

  redraw(): void {
    this.invalidate();
  }
}
CSSType('CanvasView')(CanvasView);
defineEvents(CanvasView, 'draw');
