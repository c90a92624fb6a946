/** The one image view of the plugins: core's, with a picture for the wait and one for a failure. The browser caches. */
import { cssString } from '../../../engine/dom.ts';
import { loadPicture, pictureAt } from '../../../platform/image-source/picture.ts';
import { Image, srcProperty } from '../../../platform/ui/image/index.ts';
import { pictureOf } from '../surface/surface.ts';
import './image.css';

export type Outcome = 'loading' | 'loaded' | 'failed';

export abstract class PluginImage extends Image {
  private outcome?: Outcome;

  /** The sources to show while loading, and after a failure. */
  protected abstract get stubs(): [waiting: unknown, failure: unknown];

  protected onOutcome(_outcome: Outcome): void {}

  override initNativeView(): void {
    super.initNativeView();
    this.nativeViewProtected.classList.add('ns-plugin-image');
    this.on('isLoadingChange', this.follow, this);
  }

  override disposeNativeView(): void {
    this.off('isLoadingChange', this.follow, this);
    super.disposeNativeView();
  }

  override onLoaded(): void {
    super.onLoaded();
    this.follow();
  }

  [srcProperty.setNative](src: unknown): void {
    this.outcome = undefined;
    this.load(src);
    this.follow();
  }

  private follow(): void {
    const outcome = this.isLoading
      ? 'loading'
      : this.imageSource
        ? 'loaded'
        : this.src
          ? 'failed'
          : undefined;
    const [waiting, failure] = this.stubs;
    const stub = this.imageSource ? undefined : pictureOf((outcome === 'failed' && failure) || waiting, this);
    this.nativeViewProtected.classList.toggle('ns-waiting', !!stub);
    if (stub) this.nativeViewProtected.style.setProperty('--ns-waiting', `url(${cssString(stub.url)})`);
    if (outcome && outcome !== this.outcome) this.onOutcome((this.outcome = outcome));
  }
}

/** Brings an image into the browser's cache. */
export async function prefetch(url: string): Promise<void> {
  await loadPicture(pictureAt(url));
}
