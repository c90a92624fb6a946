/** UIApplication, and the members of Application that lead to it. */
import { Application } from '../../platform/application/application.ts';
import { keepScreenOn } from '../../plugins/_shared/device/wake-lock.ts';
import { canOpen, open } from '../_shared/leave.ts';
import { provide, sides } from '../_shared/registry.ts';
import { CocoaObject } from './NSObject.ts';
import { UIView } from './UIView.ts';

export class UIApplication extends CocoaObject {
  static readonly sharedApplication = new UIApplication();

  readonly keyWindow = new UIView();

  set idleTimerDisabled(isDisabled: boolean) {
    void keepScreenOn(isDisabled);
  }

  canOpenURL = (url: unknown): boolean => canOpen(String(url));
  openURL = (url: unknown): boolean => open(String(url));

  openURLOptionsCompletionHandler(url: unknown, _options: unknown, done?: (isOpen: boolean) => void): void {
    const isOpen = this.openURL(url);
    queueMicrotask(() => done?.(isOpen));
  }
}

export const applicationMembers = {
  nativeApp: UIApplication.sharedApplication,
  window: UIApplication.sharedApplication.keyWindow,
};

const forTheWeb = Object.assign(new CocoaObject(), applicationMembers);
sides.ios.push((owner) =>
  owner === Application || Object(owner).Application === Application ? forTheWeb : undefined,
);

provide({ UIApplication });
