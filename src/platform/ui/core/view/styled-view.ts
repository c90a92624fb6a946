/** The part of View that carries its style properties to its element. */
import type { Background, CoreTypes } from '@nativescript/core';
import { hiddenProperty } from '@nativescript/core/ui/core/view-base';
import { originXProperty, originYProperty } from '@nativescript/core/ui/core/view/view-common';
import * as styles from '@nativescript/core/ui/styling/style-properties';
import { paintBackground } from '../../styling/paint-background.ts';
import { clipPathCss } from '../../styling/clip-path.ts';
import { rotate3dCss, rotateCss, scaleCss, translateCss } from '../../styling/transform.ts';
import { LaidOutView } from './laid-out-view.ts';
import { replay } from './late-rows.ts';

export abstract class StyledView extends LaidOutView {
  [nativeSetter: symbol]: NativeSetter;
  private paintedClipPath?: Background['clipPath'];
  /** The native setters were left out when the view loaded in a late row. */
  private owesSetters = false;

  get _settersCanWait(): boolean {
    return false;
  }

  override onResumeNativeUpdates(): void {
    // Core has no list of changes until all the setters have run once.
    this.owesSetters = !!this._lateRow && !this._suspendedUpdates && this._settersCanWait;
    if (!this.owesSetters) super.onResumeNativeUpdates();
  }

  override _suspendNativeUpdates(type: Parameters<LaidOutView['_suspendNativeUpdates']>[0]): void {
    if (this.owesSetters) this.runOwedSetters();
    super._suspendNativeUpdates(type);
  }

  override _catchUp(): void {
    if (this.owesSetters) this.runOwedSetters();
    super._catchUp();
  }

  private runOwedSetters(): void {
    this.owesSetters = false;
    replay(() => super.onResumeNativeUpdates());
  }

  override _redrawNativeBackground(): void {
    const background = this.style.backgroundInternal;
    paintBackground(this.nativeViewProtected, background, this.style.androidElevation);
    if (background.clipPath !== this.paintedClipPath) this.paintClipPath();
  }

  override _onSizeChanged(): void {
    if (this.paintedClipPath) this.paintClipPath();
  }

  override disposeNativeView(): void {
    super.disposeNativeView();
    this.paintedClipPath = undefined;
  }

  private paintClipPath(): void {
    this.paintedClipPath = this.style.backgroundInternal.clipPath;
    this.nativeViewProtected.style.clipPath = clipPathCss(this.paintedClipPath, this.getActualSize());
  }

  private paintVisibility(): void {
    const { style } = this.nativeViewProtected;
    style.display = this.hidden || this.visibility === 'collapse' ? 'none' : '';
    // Never `visible`, which in CSS would show a child of a hidden parent.
    style.visibility = this.visibility === 'hidden' ? 'hidden' : '';
  }

  private paintOrigin(): void {
    this.nativeViewProtected.style.transformOrigin = `${this.originX * 100}% ${this.originY * 100}%`;
  }

  private paintTranslate(): void {
    this.nativeViewProtected.style.translate = translateCss(this.translateX, this.translateY);
  }

  private paintScale(): void {
    this.nativeViewProtected.style.scale = scaleCss(this.scaleX, this.scaleY);
  }

  private paintRotate3d(): void {
    this.nativeViewProtected.style.transform =
      this.rotateX || this.rotateY ? rotate3dCss(this.rotateX, this.rotateY, this.perspective) : '';
  }

  [styles.backgroundInternalProperty.setNative](): void {
    this._redrawNativeBackground();
  }

  [styles.androidElevationProperty.setNative](): void {
    this._redrawNativeBackground();
  }

  [styles.opacityProperty.setNative](opacity: number): void {
    this.nativeViewProtected.style.opacity = String(opacity);
  }

  [styles.zIndexProperty.setNative](zIndex: number | undefined): void {
    this.nativeViewProtected.style.zIndex = zIndex ? String(Math.round(zIndex)) : '';
  }

  [styles.directionProperty.setNative](direction: CoreTypes.LayoutDirectionType | null): void {
    this.nativeViewProtected.style.direction = direction ?? '';
  }

  [styles.rotateProperty.setNative](degrees: number): void {
    this.nativeViewProtected.style.rotate = rotateCss(degrees);
  }

  [styles.visibilityProperty.setNative](): void {
    this.paintVisibility();
  }

  [hiddenProperty.setNative](): void {
    this.paintVisibility();
  }

  [originXProperty.setNative](): void {
    this.paintOrigin();
  }

  [originYProperty.setNative](): void {
    this.paintOrigin();
  }

  [styles.translateXProperty.setNative](): void {
    this.paintTranslate();
  }

  [styles.translateYProperty.setNative](): void {
    this.paintTranslate();
  }

  [styles.scaleXProperty.setNative](): void {
    this.paintScale();
  }

  [styles.scaleYProperty.setNative](): void {
    this.paintScale();
  }

  [styles.rotateXProperty.setNative](): void {
    this.paintRotate3d();
  }

  [styles.rotateYProperty.setNative](): void {
    this.paintRotate3d();
  }

  [styles.perspectiveProperty.setNative](): void {
    this.paintRotate3d();
  }
}
