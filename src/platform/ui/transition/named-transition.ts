/** The base of core's transition classes, which are the named transitions as instances. */
import { Transition, type TransitionType } from './index.ts';
import { namedMoves } from './named.ts';

export abstract class NamedTransition extends Transition {
  protected abstract readonly transitionName: string;

  override createWebKeyframes(type: TransitionType): Keyframe[] | undefined {
    return type === 'enter' || type === 'exit' ? namedMoves(this.transitionName)?.[type] : undefined;
  }
}
