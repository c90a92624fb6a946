/** One row that is moved aside, and the actions that this uncovers. */
import type { View } from '@nativescript/core';
import { eachDescendant } from '@nativescript/core/ui/core/view-base';
import { GestureTypes } from '@nativescript/core/ui/gestures/gestures-types';
import { motionDuration } from '../../engine/motion.ts';
import type { Row } from '../../platform/lists/row.ts';
import { pixels, px } from '../../platform/ui/core/view/box.ts';
import { elementOf } from '../../platform/ui/core/view/element.ts';
import type { SwipeLimits } from './swipe-limits.ts';

const SETTLE_MS = 200;

export class SwipedRow {
  /** In device pixels: where the row is, or is gliding to. */
  offset = 0;
  limits!: SwipeLimits;
  readonly main: HTMLElement;
  private glide?: Animation;

  constructor(
    readonly row: Row,
    readonly actions: View,
    readonly isVertical: boolean,
  ) {
    this.main = elementOf(row.root!)!;
    row.element.classList.add('ns-row-swiped');
  }

  /** Stops the row where it is now. */
  catch(): void {
    if (this.glide?.playState !== 'running') return;
    const { e: x, f: y } = new DOMMatrix(getComputedStyle(this.main).transform);
    this.moveTo(pixels(this.isVertical ? y : x));
  }

  moveTo(offset: number): void {
    this.glide?.cancel();
    this.offset = offset;
    this.main.style.transform = offset ? `translate${this.isVertical ? 'Y' : 'X'}(${px(offset)})` : '';
  }

  glideTo(offset: number, onArrival?: () => void): void {
    this.catch();
    const from = { transform: this.main.style.transform || 'none', offset: 0 };
    this.moveTo(offset);
    this.glide = this.main.animate([from], { duration: motionDuration(SETTLE_MS), easing: 'ease-out' });
    this.glide.onfinish = () => onArrival?.();
  }

  /** Makes buttons of the actions on the uncovered side, and hides the others from the keyboard. Returns the former. */
  exposeActions(): HTMLElement[] {
    const { isVertical, offset } = this;
    const bounds = this.row.element.getBoundingClientRect();
    const exposed: HTMLElement[] = [];
    const visit = (view: View): boolean => {
      const element = elementOf(view);
      const isAction = element?.matches('button') || view.getGestureObservers?.(GestureTypes.tap)?.length;
      if (!element || !isAction) return true;
      const box = element.getBoundingClientRect();
      const [start, end] = isVertical ? (['top', 'bottom'] as const) : (['left', 'right'] as const);
      const depth = offset > 0 ? box[start] - bounds[start] : bounds[end] - box[end];
      element.inert = box.width === 0 || pixels(depth) >= Math.abs(offset) - 1;
      element.tabIndex = 0;
      if (!element.matches('button, :has(button)')) element.role ??= 'button';
      if (!element.inert) exposed.push(element);
      return true;
    };
    visit(this.actions);
    eachDescendant(this.actions, (view) => visit(view as View));
    return exposed;
  }

  reset(): void {
    this.moveTo(0);
    this.row.element.classList.remove('ns-row-swiped');
  }
}
