/** FadeTransition: the `fade` transition as an instance. */
import { NamedTransition } from './named-transition.ts';

export class FadeTransition extends NamedTransition {
  protected readonly transitionName = 'fade';
}
