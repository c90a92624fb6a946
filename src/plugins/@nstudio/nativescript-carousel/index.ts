/** The web implementation of @nstudio/nativescript-carousel. */
import { type Color, CSSType, StackLayout } from '@nativescript/core';
import { IS_IOS_LOOK } from '../../../platform/look/look.ts';
import { pixels } from '../../../platform/ui/core/view/box.ts';
import { tint } from '../../../platform/ui/styling/control-colors.ts';
import { named } from '../../_shared/enums.ts';
import { defineIndicator, PagedView, type Paging } from '../../_shared/pager/paged-view.ts';
import { amount, colour, defineEvents, defineProperties, emit, flag } from '../../_shared/properties.ts';
import { unhonouredProperties } from '../../_shared/unhonoured.ts';

export const IndicatorAnimation = named('NONE COLOR SLIDE WORM FILL SCALE SCALE_DOWN THIN_WORM DROP SWAP');
export const knownTemplates = { itemTemplate: 'itemTemplate' };

export class CarouselItem extends StackLayout {}

export class Carousel extends PagedView {
  declare selectedPage: number;
  declare finite: boolean;
  declare scrollEnabled: boolean;
  declare autoPagingInterval: number;
  declare indicatorColor?: Color;
  declare indicatorColorUnselected?: Color;

  /** Only on iOS does it go round, or turn by itself. */
  protected get paging(): Paging {
    return {
      index: this.selectedPage,
      isCircular: IS_IOS_LOOK && !this.finite,
      canSwipe: () => this.scrollEnabled,
      autoPlayMs: IS_IOS_LOOK ? this.autoPagingInterval * 1000 : 0,
    };
  }

  /** Without a template, `items` only counts the children. */
  protected override get makesPages(): boolean {
    return !!this.items && !!this.itemTemplate;
  }

  override onLoaded(): void {
    super.onLoaded();
    this.paint();
  }

  override createNativeView(): HTMLElement {
    const element = super.createNativeView() as HTMLElement;
    element.addEventListener('click', () =>
      emit(this, 'pageTapped', { index: this.index, view: this.pages().get(this.index) }),
    );
    return element;
  }

  paint(): void {
    tint(this, 'current-dot', this.indicatorColor);
    tint(this, 'dot', this.indicatorColorUnselected);
    this.restartAutoPlay();
  }

  protected select(index: number): void {
    this.selectedPage = index;
  }

  protected onScrolled(position: number, pitchDip: number): void {
    const positionOffset = position % 1;
    const android = {
      position: Math.floor(position),
      positionOffset,
      positionOffsetPixels: pixels(positionOffset * pitchDip),
    };
    emit(this, 'pageScrolling', {
      state: { offset: IS_IOS_LOOK ? position * pitchDip : positionOffset, android },
    });
  }

  protected onDragged(isDragging: boolean): void {
    emit(this, 'pageScrolled', { state: Number(isDragging) });
  }
}
CSSType('Carousel')(Carousel);

defineEvents(Carousel, 'pageChanged pageTapped pageScrolling pageScrolled');
Object.assign(Carousel, { pageScrollStateChangedEvent: 'pageScrolled' });
unhonouredProperties(
  Carousel,
  'Carousel',
  'bounce indicatorAnimation indicatorAnimationDuration indicatorAlignment indicatorRadius indicatorPadding indicatorOffset',
);
defineIndicator(Carousel, true);
defineProperties(
  Carousel,
  {
    finite: flag(),
    scrollEnabled: flag(true),
    autoPagingInterval: amount(0),
    indicatorColor: colour,
    indicatorColorUnselected: colour,
  },
  (view) => view.paint(),
);
defineProperties(Carousel, { selectedPage: amount(0) }, (view, _name, index, old) => {
  view.showSelected(old as number);
  if (view.isLoaded) emit(view, 'pageChanged', { index });
});
