/** Image: a real `img` inside the view's box. */
import type { ImageSource as CoreImageSource } from '@nativescript/core';
import {
  ImageBase,
  imageSourceProperty,
  srcProperty,
  stretchProperty,
  tintColorProperty,
} from '@nativescript/core/ui/image/image-common';
import { colorProperty, fontInternalProperty } from '@nativescript/core/ui/styling/style-properties';
import { track } from '../../../engine/activity.ts';
import { createElement, cssString } from '../../../engine/dom.ts';
import { fontGeneration } from '../../../engine/text/font-arrival.ts';
import { ImageSource } from '../../image-source/index.ts';
import { loadPicture, locatePicture, type Picture } from '../../image-source/picture.ts';
import { SCALE } from '../../platform/screen/index.ts';
import { limitOf, px } from '../core/view/box.ts';
import { colorCss } from '../styling/css-values.ts';
import { fitImage } from './fit.ts';
import { tintByFilter } from './tint-filter.ts';
import './image.css';

export * from '@nativescript/core/ui/image/image-common';

const OBJECT_FITS = { aspectFit: 'contain', aspectFill: 'cover', fill: 'fill', none: 'fill' };

export class Image extends ImageBase {
  declare nativeViewProtected: HTMLElement;
  private drawnWithFonts = 0;

  private get picture(): Picture | undefined {
    return this.imageSource?.getNativeSource() as Picture | undefined;
  }

  private get isFontIcon(): boolean {
    return typeof this.src === 'string' && this.src.trim().startsWith('font://');
  }

  override createNativeView(): HTMLElement {
    return createElement('div', 'ns-view ns-image');
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    if (this.isFontIcon && this.drawnWithFonts !== fontGeneration()) this.load(this.src);
    const { left, top, right, bottom } = this._insets();
    const room = {
      width: Math.max(limitOf(widthSpec) - left - right, 0),
      height: Math.max(limitOf(heightSpec) - top - bottom, 0),
    };
    const natural = {
      width: (this.imageSource?.width || 0) * SCALE,
      height: (this.imageSource?.height || 0) * SCALE,
    };
    const { width, height } = fitImage(natural, room, this.stretch);
    this._setContentSize(width, height, widthSpec, heightSpec);
  }

  override onLayout(): void {
    const padding = [
      this.effectivePaddingTop,
      this.effectivePaddingRight,
      this.effectivePaddingBottom,
      this.effectivePaddingLeft,
    ];
    this.nativeViewProtected.style.padding = padding.some(Boolean) ? padding.map(px).join(' ') : '';
  }

  protected load(src: unknown): void {
    this.drawnWithFonts = fontGeneration();
    if (src && (typeof src !== 'string' || /^\s*(font|sys):/.test(src)))
      return this._createImageSourceFromSrc(src as string);

    const path = (src as string | undefined)?.trim();
    const picture = path ? locatePicture(path) : undefined;
    const show = (shown: Picture | undefined, isLoading: boolean): void => {
      this.imageSource = (shown ? new ImageSource(shown) : null) as unknown as CoreImageSource;
      this.isLoading = isLoading;
    };
    if (!picture || (picture.width && this.loadMode !== 'async')) return show(picture, false);

    show(picture.width ? picture : undefined, true);
    // The browser has logged a failure already; as on a device, the view stays empty.
    void loadPicture(picture)
      .catch(() => undefined)
      .then((loaded) => this.src === src && show(loaded, false));
  }

  private draw(): void {
    const { picture, tintColor, stretch } = this;
    if (!picture) return this.nativeViewProtected.replaceChildren();
    // A new element each time: one that is given another address shows the old picture until the new one has loaded.
    const image = createElement('img', '');
    image.alt = '';
    image.draggable = false;
    image.src = picture.url;
    image.style.objectFit = OBJECT_FITS[stretch] ?? 'contain';
    if (stretch === 'none') {
      image.style.width = `${picture.width / picture.density}px`;
      image.style.height = `${picture.height / picture.density}px`;
    }
    const isForeign = image.src.startsWith('http') && !image.src.startsWith(`${location.origin}/`);
    if (tintColor && !isForeign) {
      const size = image.style.objectFit === 'fill' ? '100% 100%' : image.style.objectFit;
      image.className = 'ns-tinted';
      image.style.mask = `url(${cssString(picture.url)}) center / ${size} no-repeat`;
      image.style.backgroundColor = colorCss(tintColor);
    }
    this.nativeViewProtected.replaceChildren(image);
    if (tintColor && isForeign) tintByFilter(image, colorCss(tintColor));
    if (!image.complete) void track(image.decode()).catch(() => {});
  }

  [srcProperty.setNative](src: unknown): void {
    this.load(src);
  }

  [imageSourceProperty.setNative](): void {
    this.draw();
    this.requestLayout();
  }

  [stretchProperty.setNative](): void {
    this.draw();
  }

  [tintColorProperty.setNative](): void {
    this.draw();
  }

  [colorProperty.setNative](): void {
    if (this.isFontIcon) this.load(this.src);
  }

  [fontInternalProperty.setNative](): void {
    if (this.isFontIcon) this.load(this.src);
  }
}
