/** With `--platform ios`: gives Application what it has on iOS, and calls the app's delegate. */
import { Application } from '../../platform/application/application.ts';
import { Color } from '../../platform/color/index.ts';
import { NSDictionary } from '../ios/NSDictionary.ts';
import { NSObject } from '../ios/NSObject.ts';
import { NSURL } from '../ios/NSURL.ts';
import { applicationMembers, UIApplication } from '../ios/UIApplication.ts';
import { UIColor } from '../ios/UIColor.ts';
import { onLink, startingLink } from './links.ts';
import { extend } from './registry.ts';

type Delegate = Record<string, ((...args: unknown[]) => unknown) | undefined>;

const handlers: [method: string, handler: (...args: unknown[]) => unknown][] = [];
const members = {
  delegate: undefined as (new () => Delegate) | undefined,
  addDelegateHandler: (method: string, handler: (...args: unknown[]) => unknown): void =>
    void handlers.push([method, handler]),
};
const application = Application as typeof Application & typeof members;
let delegate: Delegate | undefined;

/** Returns whether the app has the method. */
function call(method: string, ...args: unknown[]): boolean {
  delegate ??= application.delegate && new application.delegate();
  const all = [
    delegate?.[method],
    ...handlers.map(([name, handler]) => (name === method ? handler : undefined)),
  ];
  for (const handler of all) handler?.call(delegate, UIApplication.sharedApplication, ...args);
  return all.some(Boolean);
}

function follow(link: string): void {
  const url = NSURL.URLWithString(link);
  const activity = { activityType: 'NSUserActivityTypeBrowsingWeb', webpageURL: url };
  // A web address is a universal link.
  if (/^https?:/i.test(link) && call('applicationContinueUserActivityRestorationHandler', activity, () => {}))
    return;
  if (!call('applicationOpenURLOptions', url, NSDictionary.new())) call('applicationHandleOpenURL', url);
}

extend(Application, applicationMembers);
extend(Application, members);
Object.defineProperty(Color.prototype, 'ios', {
  get(this: Color) {
    return UIColor.colorWithRedGreenBlueAlpha(this.r / 255, this.g / 255, this.b / 255, this.a / 255);
  },
});
Object.assign(globalThis, { NSObject });

let hasResumed = false;
Application.on('launch', () => void call('applicationDidFinishLaunchingWithOptions', null));
Application.on('resume', () => {
  const link = startingLink();
  if (hasResumed) call('applicationWillEnterForeground');
  else if (link) follow(link);
  hasResumed = true;
  call('applicationDidBecomeActive');
});
Application.on('suspend', () => {
  for (const method of ['applicationWillResignActive', 'applicationDidEnterBackground']) call(method);
});
Application.on('exit', () => void call('applicationWillTerminate'));
onLink(follow);
