/** What every handler has: a view, a state, and the plugin's two events. */
import { Observable, type View } from '@nativescript/core';
import { GestureHandlerStateEvent, GestureHandlerTouchEvent, GestureState } from './constants.ts';

export abstract class Handler extends Observable {
  enabled = true;
  protected state: number = GestureState.UNDETERMINED;
  protected view?: View;
  private stopWatching?: () => void;

  constructor(public tag = 0) {
    super();
  }

  /** Returns the way to stop. */
  protected abstract watch(view: View, element: HTMLElement): () => void;

  setTag(tag: number): void {
    this.tag = tag;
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
    view.on('loaded', this.restart, this);
    if (view.nativeViewProtected) this.restart();
  }

  detachFromView(): void {
    this.stopWatching?.();
    this.view?.off('loaded', this.restart, this);
    this.view = this.stopWatching = undefined;
  }

  /** Ends the gesture that is under way. */
  cancel(): void {
    if (this.state === GestureState.UNDETERMINED) return;
    this.restart();
    this.finish(GestureState.CANCELLED, {});
  }

  protected activate(extraData: object): void {
    if (this.state === GestureState.UNDETERMINED) this.enter(GestureState.BEGAN, extraData);
    if (this.state === GestureState.BEGAN) this.enter(GestureState.ACTIVE, extraData);
  }

  protected move(extraData: object): void {
    if (this.state === GestureState.ACTIVE) this.report(GestureHandlerTouchEvent, { extraData });
  }

  protected finish(state: number, extraData: object): void {
    if (this.state !== GestureState.UNDETERMINED) this.enter(state, extraData);
    this.state = GestureState.UNDETERMINED;
  }

  protected enter(state: number, extraData: object): void {
    const prevState = this.state;
    this.state = state;
    this.report(GestureHandlerStateEvent, { prevState, extraData });
  }

  private restart(): void {
    this.stopWatching?.();
    this.stopWatching = this.watch(this.view!, this.view!.nativeViewProtected as HTMLElement);
  }

  private report(eventName: string, data: object): void {
    this.notify({ eventName, object: this, data: { ...data, state: this.state, view: this.view } });
  }
}
