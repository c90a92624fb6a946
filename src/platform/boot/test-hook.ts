/** What `nsweb/testing` needs of a running app. It is in builds too, so that they can be tested as shipped. */
import { isAtRest } from '../../engine/activity.ts';
import { flushLayout, layoutPassCount } from '../../engine/scheduler.ts';
import { viewOf } from '../ui/core/view/element.ts';

export function exposeToTests(): void {
  Object.assign(globalThis, { __nsweb: { isAtRest, flushLayout, layoutPassCount, viewOf } });
}
