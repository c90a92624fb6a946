/** The web implementation of @nativescript-community/ui-pager. */
import { CSSType, GridLayout, PercentLength, Trace, type View } from '@nativescript/core';
import { lowerCased } from '../../_shared/enums.ts';
import { unhonoured, unhonouredProperties } from '../../_shared/unhonoured.ts';
import { defineIndicator, PagedView, type Paging } from '../../_shared/pager/paged-view.ts';
import { amount, defineEvents, defineProperties, emit, flag, plain } from '../../_shared/properties.ts';

export const knownTemplates = { itemTemplate: 'itemTemplate' };
export const knownMultiTemplates = { itemTemplates: 'itemTemplates' };
export const Transformer = lowerCased('SCALE');
export const pagerTraceCategory = 'ns-pager';
export const PagerLog = (message: string): void => Trace.write(message, pagerTraceCategory);
export const PagerError = (message: string): void =>
  Trace.write(message, pagerTraceCategory, Trace.messageType.error);

type Length = Parameters<typeof PercentLength.toDevicePixels>[0];

interface Indicator {
  setCount(count: number): void;
  setSelection(index: number): void;
}

export class PagerItem extends GridLayout {}

export class Pager extends PagedView {
  declare selectedIndex: number;
  declare orientation: string;
  declare circularMode: boolean;
  declare disableSwipe: boolean;
  declare disableAnimation: boolean;
  declare canGoLeft: boolean;
  declare canGoRight: boolean;
  declare autoPlay: boolean;
  declare autoPlayDelay: number;
  declare peaking: Length;
  declare spacing: Length;
  declare perPage: number;
  declare loadMoreCount: number;
  private indicator?: Indicator;

  static registerTransformer(): void {
    unhonoured("A pager's transformer", 'Its pages slide.');
  }

  protected get paging(): Paging {
    const isVertical = this.orientation === 'vertical';
    const pixelsOf = (length: Length): number =>
      PercentLength.toDevicePixels(
        length,
        0,
        isVertical ? this.getMeasuredHeight() : this.getMeasuredWidth(),
      );
    return {
      index: this.selectedIndex,
      isVertical,
      isCircular: this.circularMode,
      canSwipe: (step) => !this.disableSwipe && (step < 0 ? this.canGoLeft : this.canGoRight),
      autoPlayMs: this.autoPlay ? this.autoPlayDelay : 0,
      peek: pixelsOf(this.peaking),
      spacing: pixelsOf(this.spacing),
      perPage: this.perPage,
    };
  }

  override onLayout(left: number, top: number, right: number, bottom: number): void {
    super.onLayout(left, top, right, bottom);
    this.indicator?.setCount(this.pageCount);
    this.indicator?.setSelection(this.index);
  }

  setIndicator(indicator?: Indicator): void {
    this.indicator = indicator;
    this.requestLayout();
  }

  getChildView(index: number): View | undefined {
    const page = this.pages().get(index);
    return this.items ? (page as GridLayout | undefined)?.getChildAt(0) : page;
  }

  scrollToIndexAnimated(index: number, isAnimated: boolean): void {
    this.selectedIndex = index;
    if (!isAnimated) this.track.glideFrom(0);
  }

  protected select(index: number): void {
    this.selectedIndex = index;
    emit(this, 'swipe');
  }

  protected onScrolled(position: number, pitchDip: number): void {
    const [scrollX, scrollY] =
      this.orientation === 'vertical' ? [0, position * pitchDip] : [position * pitchDip, 0];
    emit(this, 'scroll', {
      selectedIndex: Math.floor(position),
      currentPosition: position,
      scrollX,
      scrollY,
    });
  }

  protected onDragged(isDragging: boolean): void {
    emit(this, isDragging ? 'swipeStart' : 'swipeEnd');
  }
}
CSSType('Pager')(Pager);

const length = { defaultValue: 0, valueConverter: PercentLength.parse };

defineEvents(Pager, 'selectedIndexChange scroll swipe swipeStart swipeOver swipeEnd loadMoreItems');
defineIndicator(Pager, false);
defineProperties(
  Pager,
  {
    orientation: plain('horizontal'),
    circularMode: flag(),
    disableSwipe: flag(),
    disableAnimation: flag(),
    canGoLeft: flag(true),
    canGoRight: flag(true),
    autoPlay: flag(),
    autoPlayDelay: amount(3000),
    peaking: length,
    spacing: length,
    perPage: amount(1),
    loadMoreCount: amount(1),
  },
  (view) => {
    view.requestLayout();
    view.restartAutoPlay();
  },
);
defineProperties(Pager, { selectedIndex: amount(0) }, (view, _name, index, old) => {
  view.showSelected(old as number, !view.disableAnimation);
  if (view.items && (index as number) >= view.pageCount - view.loadMoreCount) emit(view, 'loadMoreItems');
});

unhonouredProperties(Pager, 'Pager', 'transformers');
