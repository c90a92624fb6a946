/** A round button that floats above the page. */
import { Button } from '../../../platform/ui/button/index.ts';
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
    const side = SIZE_DIP[this.size === 'mini' ? 'mini' : 'normal'];
    return {
      size: 14,
      weight: 500,
      paddingX: this.effectiveWidth < 0 ? 12 : 0,
      minWidth: side,
      minHeight: side,
    };
  }

  override initNativeView(): void {
    super.initNativeView();
    this.nativeViewProtected.classList.add('ns-floating');
    this.paint();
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
