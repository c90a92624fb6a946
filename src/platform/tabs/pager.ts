/** Shows one of a widget's panes at a time, and slides between them, on a tap or under a finger. */
import type { View } from '@nativescript/core';
import { track } from '../../engine/activity.ts';
import { ASIDE_CLASS, backChanged } from '../../engine/back/back-stack.ts';
import { createElement } from '../../engine/dom.ts';
import { type Drag, DragPriority, registerDrag } from '../../engine/gestures/index.ts';
import { completes } from '../../engine/release.ts';
import { IS_IOS_LOOK } from '../look/look.ts';
import { type Box, px } from '../ui/core/view/box.ts';
import { elementOf } from '../ui/core/view/element.ts';
import { ViewHelper } from '../ui/core/view/view-helper/index.ts';
import { refreshDocumentTitle } from '../ui/frame/document-title.ts';
import { handOver, PageChange } from '../ui/frame/page-change.ts';
import { planTransition } from '../ui/transition/plan.ts';
import { boxesOf, loadPane, type Pane, raiseFrames, returnToFirstPage, unloadPane } from './pane.ts';

export interface PagerHost extends View {
  items: Pane[] | undefined;
  selectedIndex: number;
  readonly _paging: { slides: boolean; swipes: boolean; unloadsHidden: boolean };
}

export class Pager {
  readonly element = createElement('div', 'ns-tab-panes');
  private shown?: Pane;
  private barMargin = 0;
  private slide?: { from: Pane; to: Pane; change: PageChange };
  private readonly stopSwipes: () => void;

  constructor(private readonly host: PagerHost) {
    this.stopSwipes = registerDrag(this.element, {
      axis: 'x',
      priority: DragPriority.pager,
      canStart: ({ dx }) => host._paging.swipes && !!this.neighbour(dx),
      onStart: () => this.endSlide(),
      onMove: (drag) => this.follow(drag),
      onEnd: ({ dx, velocityX }) => this.release(velocityX * Math.sign(dx)),
      onCancel: () => this.release(-Infinity),
    });
  }

  private get panes(): Pane[] {
    return this.host.items ?? [];
  }

  /** Which way along the screen later panes lie. */
  private get onward(): number {
    return this.host.direction === 'rtl' ? -1 : 1;
  }

  /** The views that are in sight. The others keep the size that they had. */
  private get boxes(): View[] {
    return (this.slide ? [this.slide.from, this.slide.to] : [this.shown]).flatMap(boxesOf);
  }

  /** The user has pressed a tab. */
  press(index: number): void {
    if (IS_IOS_LOOK && index === this.host.selectedIndex) returnToFirstPage(this.shown);
    if (this.panes[index]) this.host.selectedIndex = index;
  }

  /** Brings the screen into line with the host's items and its selection. */
  show(): void {
    const { host, panes } = this;
    const from = this.shown && panes.includes(this.shown) ? this.shown : undefined;
    const to = (this.shown = panes[host.selectedIndex] as Pane | undefined);
    const [leaving, entering] = [from, to].map((pane) => pane && elementOf(pane));
    if (!from || from !== this.slide?.from || to !== this.slide.to) this.endSlide(from);
    if (entering && from !== to) handOver(leaving, entering);
    for (const pane of panes) {
      elementOf(pane)?.toggleAttribute('inert', pane !== to);
      elementOf(pane)?.classList.toggle(ASIDE_CLASS, pane !== to);
    }
    if (leaving && entering && from !== to && host.isLoaded && (this.slide || host._paging.slides))
      this.glide(this.slide?.change ?? this.startSlide(from!, to!), 1);
    else if (from) this.putAway(from);

    if (to) {
      // Before, for the content's own handlers; after, for the Frames further in.
      raiseFrames(to);
      loadPane(to);
      raiseFrames(this.shown);
    }
    host.requestLayout();
    backChanged();
    refreshDocumentTitle();
  }

  /** Returns the size of the content in device pixels. */
  measure(widthSpec: number, heightSpec: number): { width: number; height: number } {
    const sizes = this.boxes.map((box) => ViewHelper.measureChild(null!, box, widthSpec, heightSpec));
    return {
      width: Math.max(0, ...sizes.map(({ measuredWidth }) => measuredWidth)),
      height: Math.max(0, ...sizes.map(({ measuredHeight }) => measuredHeight)),
    };
  }

  /** Shares the host's room between the bar and the panes, and returns the bar's part. */
  layout(width: number, height: number, barHeight: number, isBarOnTop: boolean): Box {
    const { host } = this;
    const { left, top, right, bottom } = host._insets();
    // Under a simulated device's system bars, the tab bar keeps one edge and the panes the other.
    const safe = host.getSafeAreaInsets();
    this.barMargin = isBarOnTop ? safe.top : safe.bottom;
    barHeight += this.barMargin;
    const room = { width: width - left - right, height: Math.max(height - top - bottom - barHeight, 0) };
    const margins = { ...safe, [isBarOnTop ? 'top' : 'bottom']: 0 };
    if (__DEV__ && host._safeArea) host._safeAreaOfChildren = { ...margins, ...room };
    Object.assign(this.element.style, {
      left: px(host.effectivePaddingLeft),
      top: px(host.effectivePaddingTop + (isBarOnTop ? barHeight : 0)),
      width: px(room.width),
      height: px(room.height),
    });
    for (const box of this.boxes)
      ViewHelper.layoutChild(
        null!,
        box,
        margins.left,
        margins.top,
        room.width - margins.right,
        room.height - margins.bottom,
      );
    const barTop = top + (isBarOnTop ? 0 : room.height);
    return { left, top: barTop, right: left + room.width, bottom: barTop + barHeight };
  }

  /** Keeps the document in the order of the screen, which is the order for Tab. */
  putBar(bar: HTMLElement, isOnTop: boolean): void {
    if (__DEV__) bar.style.setProperty(isOnTop ? '--ns-above' : '--ns-below', px(this.barMargin));
    if (this.element[isOnTop ? 'previousSibling' : 'nextSibling'] !== bar)
      this.element[isOnTop ? 'before' : 'after'](bar);
  }

  dispose(): void {
    this.stopSwipes();
    this.endSlide();
  }

  private neighbour(dx: number): Pane | undefined {
    return dx === 0 ? undefined : this.panes[this.host.selectedIndex - Math.sign(dx) * this.onward];
  }

  private follow({ dx }: Drag): void {
    const next = this.neighbour(dx);
    if (this.slide?.to !== next) {
      this.endSlide();
      if (!next) return;
      this.startSlide(this.shown!, next);
      loadPane(next);
      this.host.requestLayout();
    }
    this.slide?.change.seek(Math.abs(dx) / this.host.getActualSize().width);
  }

  private release(speed: number): void {
    const { slide } = this;
    if (!slide || slide.to === this.shown) return;
    if (completes(slide.change.progress, speed)) this.host.selectedIndex = this.panes.indexOf(slide.to);
    else this.glide(slide.change, 0);
  }

  private startSlide(from: Pane, to: Pane): PageChange {
    const isLeftward = (this.panes.indexOf(to) - this.panes.indexOf(from)) * this.onward > 0;
    const plan = planTransition({ name: isLeftward ? 'slideLeft' : 'slideRight' }, false, false);
    const change = new PageChange(elementOf(from)!, elementOf(to)!, plan, false);
    this.slide = { from, to, change };
    return change;
  }

  private glide(change: PageChange, progress: number): void {
    void track(
      change.glide(progress, change.plan.durationMs).then((hasEnded) => hasEnded && this.endSlide()),
    );
  }

  /** `spared` is about to slide again. */
  private endSlide(spared?: Pane): void {
    const { slide } = this;
    this.slide = undefined;
    if (!slide) return;
    slide.change.cancel();
    for (const pane of [slide.from, slide.to]) if (pane !== spared) this.putAway(pane);
  }

  private putAway(pane: Pane): void {
    if (pane !== this.shown && this.host._paging.unloadsHidden) unloadPane(pane);
  }
}
