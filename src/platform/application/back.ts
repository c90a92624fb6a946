/** Lets an app intercept Back, with the event and the method that it has on Android. */
import type { Observable, View } from '@nativescript/core';
import { topmost } from '@nativescript/core/ui/frame/frame-stack';

/** Returns true if the app has dealt with Back itself. */
export function interceptBack(
  application: Pick<Observable, 'notify'>,
  appWindow: Observable,
  root: View,
): boolean {
  const front = (root._getRootModalViews().at(-1) as View | undefined) ?? root;
  for (const object of [appWindow, application, front] as Observable[]) {
    const args = { eventName: 'activityBackPressed', object, cancel: false };
    object.notify(args);
    if (args.cancel) return true;
  }
  const frame = topmost() as View | undefined;
  return front.onBackPressed() || (!!frame?._hasAncestorView(front) && frame.onBackPressed());
}
