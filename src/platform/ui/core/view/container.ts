/** The bases of views that hold other views. */
import { IS_IOS_LOOK } from '../../../look/look.ts';
import { View } from './view.ts';

export class ContainerView extends View {
  constructor() {
    super();
    if (__DEV__ && IS_IOS_LOOK) this.iosOverflowSafeArea = true;
  }
}

/** What a layout came to under a pair of specs. */
type Measurement = [widthSpec: number, heightSpec: number, width: number, height: number];

/** A window that is being resized asks for new specs without end. */
const MAX_MEASUREMENTS = 32;

/**
 * Flexbox and Grid measure a child several times, which in nested layouts multiplies at every level. So, as on Android,
 * a layout remembers what it came to under each pair of specs until something in it changes.
 */
export class CustomLayoutView extends ContainerView {
  private measurements?: Measurement[];
  /** The children were last measured for other specs than the layout's current ones. */
  private areChildrenStale = false;

  /** Core's layouts call this before they work out their own size. */
  override onMeasure(_widthSpec: number, _heightSpec: number): void {}

  protected override measureContent(widthSpec: number, heightSpec: number, isUnchanged: boolean): void {
    if (!isUnchanged) this.measurements = undefined;
    const known = this.measurements?.find(([width, height]) => width === widthSpec && height === heightSpec);
    this.areChildrenStale = !!known;
    if (known) return this.setMeasuredDimension(known[2], known[3]);
    this.onMeasure(widthSpec, heightSpec);
    // With the bits that say "too small", which core's getters leave out.
    const { _measuredWidth: width, _measuredHeight: height } = this as unknown as Record<string, number>;
    (this.measurements ??= []).push([widthSpec, heightSpec, width, height]);
  }

  override layout(left: number, top: number, right: number, bottom: number): void {
    if (this.areChildrenStale && this.nativeViewProtected) {
      this.areChildrenStale = false;
      this.onMeasure(this._currentWidthMeasureSpec, this._currentHeightMeasureSpec);
    }
    // Not within a pass, where forgetting would bring the multiplying back.
    if (this.measurements && this.measurements.length > MAX_MEASUREMENTS) this.measurements = undefined;
    super.layout(left, top, right, bottom);
  }
}
