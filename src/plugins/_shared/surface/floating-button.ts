/** A round button that floats above the page. */
import { Button } from '../../../platform/ui/button/index.ts';
import { pixels } from '../../../platform/ui/core/view/box.ts';
import type { TextDefaults } from '../../../platform/ui/text-base/index.ts';
import type { AnyColor } from '../colors.ts';
import { amount, colour, defineProperties, defineStyles, plain } from '../properties.ts';
import { paintIcon, paintInk, paintShadow, shadowAt } from './surface.ts';
import './floating-button.css';

const SIZE_DIP = { normal: 56, mini: 40 };
const ELEVATION_DIP = 6;

export class FloatingButton extends Button {
  declare icon: unknown;
  declare src: unknown;
  declare imageSource: unknown;
  declare size?: string;
  declare elevation?: number;
  declare rippleColor: AnyColor;

  protected override get isStock(): boolean {
    return false;
  }

  override get textDefaults(): TextDefaults {
    return { size: 14, weight: 500, paddingX: this.effectiveWidth < 0 ? 12 : 0 };
  }

  override initNativeView(): void {
    super.initNativeView();
    this.nativeViewProtected.classList.add('ns-floating');
    this.paint();
  }

  override _setContentSize(width: number, height: number, widthSpec: number, heightSpec: number): void {
    const side = pixels(SIZE_DIP[this.size === 'mini' ? 'mini' : 'normal']);
    const { left, right } = this._insets();
    super._setContentSize(
      Math.max(width, side - left - right),
      Math.max(height, side),
      widthSpec,
      heightSpec,
    );
  }

  paint(): void {
    const icon = this.icon ?? this.imageSource ?? this.src;
    paintIcon(this, icon, false);
    paintInk(this, this.rippleColor);
    paintShadow(this, shadowAt(this.elevation ?? ELEVATION_DIP));
    // An icon alone has no name for a screen reader, so its file's must do.
    if (this.nativeViewProtected && typeof icon === 'string' && !this.text && !this.accessibilityLabel)
      this.nativeViewProtected.ariaLabel = icon.replace(/.*\/|\.\w+$/g, '').replace(/[_-]/g, ' ');
    this.requestLayout();
  }

  show(): void {
    this.visibility = 'visible';
  }

  hide(): void {
    this.visibility = 'hidden';
  }
}

defineProperties(
  FloatingButton,
  { icon: plain(), src: plain(), imageSource: plain(), size: plain() },
  (view) => view.paint(),
);
defineStyles(FloatingButton, { elevation: amount(), rippleColor: colour }, (view) => view.paint());
