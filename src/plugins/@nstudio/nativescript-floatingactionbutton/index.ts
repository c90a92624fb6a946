/** The web implementation of @nstudio/nativescript-floatingactionbutton. */
import { CSSType } from '@nativescript/core';
import { elementOf } from '../../../platform/ui/core/view/element.ts';
import type { AnyColor } from '../../_shared/colors.ts';
import { FloatingButton } from '../../_shared/surface/floating-button.ts';
import { unhonouredProperties } from '../../_shared/unhonoured.ts';

const SWIPE_DIP = 10;
const AWAY_DIP = 200;
const SLIDES: Record<string, { x: number; y: number } | undefined> = {
  slideUp: { x: 0, y: -AWAY_DIP },
  slideDown: { x: 0, y: AWAY_DIP },
  slideLeft: { x: -AWAY_DIP, y: 0 },
  slideRight: { x: AWAY_DIP, y: 0 },
};

export class Fab extends FloatingButton {
  hideOnSwipeOfView?: string;
  swipeAnimation = 'slideDown';
  hideAnimationDuration?: number;
  private isAway = false;
  private stopWatching?: () => void;

  override onLoaded(): void {
    super.onLoaded();
    const swiped =
      this.hideOnSwipeOfView && elementOf(this.parent?.getViewById(this.hideOnSwipeOfView) ?? this);
    if (!swiped) return;
    // The browser takes a finger that scrolls, so the scrolling is followed in its place.
    let last = 0;
    const follow = ({ target }: Event): void => {
      const { scrollTop } = target as HTMLElement;
      if (Math.abs(scrollTop - last) < SWIPE_DIP) return;
      this.goAway(scrollTop > last);
      last = scrollTop;
    };
    swiped.addEventListener('scroll', follow, true);
    this.stopWatching = () => swiped.removeEventListener('scroll', follow, true);
  }

  override onUnloaded(): void {
    super.onUnloaded();
    this.stopWatching?.();
  }

  private goAway(isAway: boolean): void {
    if (isAway === this.isAway) return;
    this.isAway = isAway;
    const slide = SLIDES[this.swipeAnimation];
    const scale = isAway ? 0 : 1;
    const motion = slide
      ? { translate: isAway ? slide : { x: 0, y: 0 }, opacity: scale }
      : { scale: { x: scale, y: scale } };
    // A swipe the other way cancels it.
    this.animate({ ...motion, duration: Number(this.hideAnimationDuration) || (slide ? 400 : 200) }).catch(
      () => {},
    );
  }

  /** The first releases' name for it. */
  set backColor(color: AnyColor) {
    this.backgroundColor = color as string;
  }
}
CSSType('Fab')(Fab);

export { Fab as FAB };

unhonouredProperties(Fab, 'Fab', 'androidScaleType');
