/** The web implementation of @nativescript-community/ui-image, and of nativescript-fresco, from which it came. */
import { CSSType } from '@nativescript/core';
import { exactly, limitOf } from '../../../platform/ui/core/view/box.ts';
import { layout } from '../../../platform/utils/layout-helper/index.ts';
import { named } from '../../_shared/enums.ts';
import { ignoredObject } from '../../_shared/ignored.ts';
import { type Outcome, PluginImage, prefetch } from '../../_shared/image/plugin-image.ts';
import { amount, defineEvents, defineProperties, emit, flag, plain } from '../../_shared/properties.ts';
import { stretchProperty } from '../../../platform/ui/image/index.ts';
import { unhonouredMethods, unhonouredProperties } from '../../_shared/unhonoured.ts';

export const ScaleType = named(
  'None Fill AspectFill AspectFit Center CenterCrop CenterInside FitCenter FitEnd FitStart FitXY FocusCrop',
  (name) => name[0].toLowerCase() + name.slice(1),
);

/** Android's names, as core's. Any other fits. */
const STRETCHES: Record<string, string> = {
  none: 'none',
  center: 'none',
  fill: 'fill',
  fitXY: 'fill',
  aspectFill: 'aspectFill',
  centerCrop: 'aspectFill',
  focusCrop: 'aspectFill',
};
const EVENTS = { loading: 'submit', loaded: 'finalImageSet', failed: 'failure' };

export class Img extends PluginImage {
  declare placeholderImageUri: unknown;
  declare failureImageUri: unknown;
  declare aspectRatio?: number;
  declare roundAsCircle: boolean;
  declare roundedCornerRadius?: number;
  declare blurRadius?: number;

  protected get stubs(): [unknown, unknown] {
    return [this.placeholderImageUri, this.failureImageUri];
  }

  protected override onOutcome(outcome: Outcome): void {
    const { width, height } = this.imageSource ?? {};
    const imageInfo = { width, height, getWidth: () => width, getHeight: () => height };
    emit(
      this,
      EVENTS[outcome],
      outcome === 'failed'
        ? { error: new Error(`The image ${this.src} could not be loaded.`) }
        : { imageInfo },
    );
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const ratio = this.aspectRatio;
    const isExact = (spec: number): boolean => layout.getMeasureSpecMode(spec) === layout.EXACTLY;
    if (ratio && !isExact(heightSpec) && limitOf(widthSpec) < Infinity)
      return super.onMeasure(exactly(limitOf(widthSpec)), exactly(limitOf(widthSpec) / ratio));
    super.onMeasure(
      ratio && !isExact(widthSpec) && isExact(heightSpec) ? exactly(limitOf(heightSpec) * ratio) : widthSpec,
      heightSpec,
    );
  }

  override onLayout(): void {
    super.onLayout();
    const { classList, style } = this.nativeViewProtected;
    classList.toggle('ns-circle', this.roundAsCircle);
    if (this.roundedCornerRadius) style.borderRadius = `${this.roundedCornerRadius}px`;
    style.filter = this.blurRadius ? `blur(${this.blurRadius / 2}px)` : '';
  }

  async updateImageUri(): Promise<void> {
    const { src } = this;
    this.src = '';
    this.src = src;
  }
}
CSSType('Img')(Img);

defineEvents(Img, 'finalImageSet failure submit intermediateImageSet intermediateImageFailed release');
defineProperties(
  Img,
  {
    placeholderImageUri: plain(),
    failureImageUri: plain(),
    aspectRatio: amount(),
    roundAsCircle: flag(),
    roundedCornerRadius: amount(),
    blurRadius: amount(),
  },
  (view) => view.requestLayout(),
);
defineProperties(Img, { imageUri: plain(), actualImageScaleType: plain() }, (view, name, value) =>
  view.set(name === 'imageUri' ? 'src' : 'stretch', value),
);
Object.defineProperty(Img.prototype, 'stretch', {
  get: stretchProperty.get,
  set(this: Img, name: string) {
    stretchProperty.set.call(this, (STRETCHES[name] ?? 'aspectFit') as 'fill');
  },
});

export class ImagePipeline {
  prefetchToDiskCache = prefetch;
  prefetchToMemoryCache = prefetch;
  isInBitmapMemoryCache = (): boolean => false;
  isInDiskCache = (): boolean => false;
  getCacheKey = (uri: string): string => uri;
}

export function getImagePipeline(): ImagePipeline {
  return ignoredObject("Clearing an image plugin's cache", new ImagePipeline());
}

/** On a device these start and stop the native loader. */
export function initialize(): void {}

export { Img as FrescoDrawee, initialize as shutDown };

unhonouredProperties(
  Img,
  'Img',
  'headers lowerResSrc backgroundUri showProgressBar imageRotation tapToRetryEnabled fadeDuration noCache roundTopLeftRadius roundTopRightRadius roundBottomLeftRadius roundBottomRightRadius',
);
unhonouredMethods(Img, 'Img', 'startAnimating stopAnimating');
