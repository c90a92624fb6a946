/** PageTransition: on a device it also flies shared elements from page to page; here the pages fade. */
import { reportAbsent } from '../../absent/report.ts';
import { FadeTransition } from './fade-transition.ts';
import type { TransitionType } from './index.ts';

export class PageTransition extends FadeTransition {
  override createWebKeyframes(type: TransitionType): Keyframe[] | undefined {
    reportAbsent('The flight of shared elements', 'The pages fade in its place.');
    return super.createWebKeyframes(type);
  }
}
