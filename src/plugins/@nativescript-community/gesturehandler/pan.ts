/** The plugin's pan handler, as a candidate for the drags on a view. */
import { Observable, type View } from '@nativescript/core';
import { type Drag, DragPriority, registerDrag } from '../../../engine/gestures/index.ts';
import { GestureHandlerStateEvent, GestureHandlerTouchEvent, GestureState } from './constants.ts';

const MS_PER_S = 1000;

/** In dips, and dips a second. */
type PanData = Record<'x' | 'y' | `${'absolute' | 'translation' | 'velocity'}${'X' | 'Y'}`, number>;

export class PanGestureHandler extends Observable {
  enabled = true;
  shouldStartGesture?: (data: PanData) => boolean;
  private view?: View;
  private state: number = GestureState.UNDETERMINED;
  private stopWatching?: () => void;

  constructor(
    readonly tag: number,
    options?: object,
  ) {
    super();
    Object.assign(this, options);
  }

  getTag(): number {
    return this.tag;
  }

  getView(): View | undefined {
    return this.view;
  }

  attachToView(view: View): void {
    this.detachFromView();
    this.view = view;
    view.on('loaded', this.watch, this);
    if (view.nativeViewProtected) this.watch();
  }

  detachFromView(): void {
    this.stopWatching?.();
    this.view?.off('loaded', this.watch, this);
    this.view = this.stopWatching = undefined;
  }

  private watch(): void {
    const element = this.view!.nativeViewProtected as HTMLElement;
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
      };
    };
    const finish = (state: number) => (drag: Drag) => {
      this.enter(state, dataOf(drag));
      this.state = GestureState.UNDETERMINED;
    };
    this.stopWatching?.();
    this.stopWatching = registerDrag(element, {
      axis: 'any',
      // It is what drawers and sheets are built on, which give way to the rows inside them.
      priority: DragPriority.drawer,
      canStart: (drag) =>
        this.enabled &&
        (this.shouldStartGesture?.(dataOf({ ...drag, x: drag.startX, y: drag.startY })) ?? true),
      onStart: (drag) => {
        this.enter(GestureState.BEGAN, dataOf(drag));
        this.enter(GestureState.ACTIVE, dataOf(drag));
      },
      onMove: (drag) => this.report(GestureHandlerTouchEvent, { extraData: dataOf(drag) }),
      onEnd: finish(GestureState.END),
      onCancel: finish(GestureState.CANCELLED),
    });
  }

  private enter(state: number, extraData: PanData): void {
    const prevState = this.state;
    this.state = state;
    this.report(GestureHandlerStateEvent, { prevState, extraData });
  }

  private report(eventName: string, data: object): void {
    this.notify({ eventName, object: this, data: { ...data, state: this.state, view: this.view } });
  }
}
