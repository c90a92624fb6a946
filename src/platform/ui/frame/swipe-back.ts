/** iOS's drag from a Frame's edge, which scrubs the move that Back would play. */
import type { Page } from '@nativescript/core';
import { track } from '../../../engine/activity.ts';
import { type Drag, DragPriority, registerDrag } from '../../../engine/gestures/index.ts';
import { completes, EDGE_WIDTH_DIP } from '../../../engine/release.ts';
import { elementOf } from '../core/view/element.ts';
import { planTransition } from '../transition/plan.ts';
import { PageChange } from './page-change.ts';
import type { PageHost } from './page-host.ts';

export class SwipeBack {
  private change?: PageChange;
  private readonly stop: () => void;

  constructor(private readonly frame: PageHost) {
    this.stop = registerDrag(frame.nativeViewProtected, {
      axis: 'x',
      priority: DragPriority.swipeBack,
      yieldsToScrollers: 'none',
      canStart: (drag) => this.canStart(drag),
      onStart: () => this.start(),
      onMove: ({ dx }) => this.change?.seek((dx * this.way) / frame.getActualSize().width),
      onEnd: ({ velocityX }) => this.release(velocityX * this.way),
      onCancel: () => this.release(-Infinity),
    });
  }

  /** Which way along the screen a page leaves. */
  private get way(): number {
    return this.frame.direction === 'rtl' ? -1 : 1;
  }

  /** Ends the swipe. If it was uncovering `page`, the navigation to that page gets the move, to carry on with. */
  take(page?: Page): PageChange | undefined {
    const { change, frame } = this;
    const isUncovering = !!page && page === frame._peekedPage;
    this.change = frame._peekedPage = undefined;
    if (isUncovering) return change;
    change?.cancel();
    return undefined;
  }

  dispose(): void {
    this.take();
    this.stop();
  }

  private canStart({ startX, dx }: Drag): boolean {
    const { frame, way } = this;
    const { left, right } = frame.nativeViewProtected.getBoundingClientRect();
    return (
      (way > 0 ? startX - left : right - startX) <= EDGE_WIDTH_DIP &&
      dx * way > 0 &&
      frame.navigationQueueIsEmpty() &&
      frame.canGoBack() &&
      frame.currentPage.enableSwipeBackNavigation
    );
  }

  private start(): void {
    const { frame } = this;
    this.take();
    frame._peekedPage = frame.backStack.at(-1)!.resolvedPage;
    const beneath = frame._attach(frame._peekedPage);
    beneath.inert = true;
    frame.requestLayout();
    const plan = planTransition(undefined, true, this.way < 0);
    this.change = new PageChange(elementOf(frame.currentPage)!, beneath, plan, true);
  }

  private release(speed: number): void {
    const { change } = this;
    if (!change) return;
    if (completes(change.progress, speed)) this.frame.goBack();
    else void track(change.glide(0, change.plan.durationMs).then((hasEnded) => hasEnded && this.take()));
  }
}
