/** The plugin's pan handler, as a candidate for the drags on a view. */
import type { View } from '@nativescript/core';
import { type Drag, DragPriority, registerDrag } from '../../../engine/gestures/index.ts';
import { fieldsOf } from '../../_shared/members.ts';
import { GestureState } from './constants.ts';
import { Handler } from './handler.ts';

const MS_PER_S = 1000;

/** In dips, and dips a second. */
type PanData = Record<
  'x' | 'y' | `${'absolute' | 'translation' | 'velocity'}${'X' | 'Y'}` | 'numberOfPointers',
  number
>;

export class PanGestureHandler extends Handler {
  shouldStartGesture?: (data: PanData) => boolean;
  minDist?: number;

  protected watch(_view: View, element: HTMLElement): () => void {
    const dataOf = ({ x, y, dx, dy, velocityX, velocityY }: Drag): PanData => {
      const { left, top } = element.getBoundingClientRect();
      return {
        x: x - left,
        y: y - top,
        absoluteX: x,
        absoluteY: y,
        translationX: dx,
        translationY: dy,
        velocityX: velocityX * MS_PER_S,
        velocityY: velocityY * MS_PER_S,
        numberOfPointers: 1,
      };
    };
    return registerDrag(element, {
      axis: 'any',
      // It is what drawers and sheets are built on, which give way to the rows inside them.
      priority: DragPriority.drawer,
      // The arbiter asks early, so a drag is judged by where it is heading.
      canStart: (drag) =>
        this.enabled &&
        this.toActivation(drag) <= this.toLimit('fail', drag) &&
        this.toActivation(drag) < Infinity &&
        (this.shouldStartGesture?.(dataOf({ ...drag, x: drag.startX, y: drag.startY })) ?? true),
      onStart: (drag) => this.enter(GestureState.BEGAN, dataOf(drag)),
      onMove: (drag) => {
        if (this.state === GestureState.BEGAN && this.toActivation(drag) <= 1) this.activate(dataOf(drag));
        if (this.state === GestureState.BEGAN && this.toLimit('fail', drag) < 1)
          this.finish(GestureState.FAILED, dataOf(drag));
        this.move(dataOf(drag));
      },
      onEnd: (drag) =>
        this.finish(
          this.state === GestureState.ACTIVE ? GestureState.END : GestureState.FAILED,
          dataOf(drag),
        ),
      onCancel: (drag) => this.finish(GestureState.CANCELLED, dataOf(drag)),
    });
  }

  /** How many times as far the drag must go to leave the offsets of this kind. */
  private toLimit(kind: 'active' | 'fail', { dx, dy }: Drag): number {
    const along = (axis: string, distance: number): number => {
      const limit = fieldsOf(this)[`${kind}Offset${axis}${distance < 0 ? 'Start' : 'End'}`];
      return typeof limit === 'number' && distance ? Math.abs(limit / distance) : Infinity;
    };
    return Math.min(along('X', dx), along('Y', dy));
  }

  private toActivation(drag: Drag): number {
    const hasOffsets = Object.keys(this).some((name) => name.startsWith('activeOffset'));
    return Math.min(
      this.toLimit('active', drag),
      (this.minDist ?? (hasOffsets ? Infinity : 0)) / Math.hypot(drag.dx, drag.dy),
    );
  }
}
