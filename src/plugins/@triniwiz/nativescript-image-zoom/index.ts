/** The web implementation of @triniwiz/nativescript-image-zoom: pinch, double tap or a wheel to zoom, and drag to look around. */
import {
  CSSType,
  Image,
  type EventData,
  type PanGestureEventData,
  type PinchGestureEventData,
} from '@nativescript/core';
import { elementOf } from '../../../platform/ui/core/view/element.ts';
import { amount, defineProperties } from '../../_shared/properties.ts';

const WHEEL_DIP_TO_DOUBLE = 300;

export class ImageZoom extends Image {
  declare zoomScale: number;
  declare minZoom: number;
  declare maxZoom: number;
  private shift = { x: 0, y: 0 };
  private start = { x: 0, y: 0, scale: 1 };

  constructor() {
    super();
    const begin = (): object => (this.start = { ...this.shift, scale: this.zoomScale });
    this.on('doubleTap', () => this.zoomTo(this.zoomScale > this.minZoom ? this.minZoom : 2 * this.minZoom));
    this.on('pinch', (event) => {
      const { state, scale } = event as PinchGestureEventData;
      if (state === 1) begin();
      else this.zoomTo(this.start.scale * scale);
    });
    this.on('imageSourceChange', () => queueMicrotask(() => this.paint()));
    // Only while zoomed, so that a pager around it gets the drags otherwise.
    const pan = (event: EventData): void => {
      const { state, deltaX, deltaY } = event as PanGestureEventData;
      if (state === 1) begin();
      this.shift = { x: this.start.x + deltaX, y: this.start.y + deltaY };
      this.paint();
    };
    this.on('zoomScaleChange', () => this[this.zoomScale > 1 ? 'on' : 'off']('pan', pan));
  }

  override createNativeView(): HTMLElement {
    const element = super.createNativeView() as HTMLElement;
    element.style.overflow = 'clip';
    element.addEventListener('wheel', (event) => {
      event.preventDefault();
      this.zoomTo(this.zoomScale * 2 ** (-event.deltaY / WHEEL_DIP_TO_DOUBLE));
    });
    return element;
  }

  paint(): void {
    const { width, height } = this.getActualSize();
    const within = (shift: number, length: number): number => {
      const most = Math.max((length * (this.zoomScale - 1)) / 2, 0);
      return Math.min(Math.max(shift, -most), most);
    };
    const { x, y } = (this.shift = { x: within(this.shift.x, width), y: within(this.shift.y, height) });
    elementOf(this)
      ?.querySelector('img')
      ?.style.setProperty('transform', `translate(${x}px, ${y}px) scale(${this.zoomScale})`);
  }

  private zoomTo(scale: number): void {
    this.zoomScale = Math.min(Math.max(scale, this.minZoom), this.maxZoom);
  }
}
CSSType('ImageZoom')(ImageZoom);

defineProperties(ImageZoom, { zoomScale: amount(1), minZoom: amount(1), maxZoom: amount(4) }, (view) =>
  view.paint(),
);
