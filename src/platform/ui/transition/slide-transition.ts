/** SlideTransition: a `slide` transition as an instance. */
import { NamedTransition } from './named-transition.ts';

export class SlideTransition extends NamedTransition {
  protected readonly transitionName: string;

  constructor(direction = 'left', durationMs?: number, curve?: unknown) {
    super(durationMs, curve);
    this.transitionName = `slide${direction}`;
  }
}
