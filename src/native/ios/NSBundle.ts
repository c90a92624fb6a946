/** NSBundle: the app's identity and version. */
import version from 'nsweb:app/version';
import { reportAbsent } from '../../platform/absent/report.ts';
import { provide } from '../_shared/registry.ts';
import { NSDictionary } from './NSDictionary.ts';
import { CocoaObject } from './NSObject.ts';

const INFO = {
  CFBundleIdentifier: __NSWEB_APP_ID__,
  CFBundleShortVersionString: version.name,
  CFBundleVersion: version.code,
};

function infoFor(key: unknown): unknown {
  if (Object.hasOwn(INFO, String(key))) return INFO[key as keyof typeof INFO];
  reportAbsent(
    `Info.plist's ${String(key)}`,
    "A site holds only the app's identifier and versions, since it is public.",
  );
  return null;
}

export class NSBundle extends CocoaObject {
  static readonly mainBundle = new NSBundle();

  readonly bundleIdentifier = __NSWEB_APP_ID__;
  readonly infoDictionary = Object.assign(NSDictionary.dictionaryWithDictionary(INFO), {
    objectForKey: infoFor,
    valueForKey: infoFor,
  });
  objectForInfoDictionaryKey = infoFor;
}

provide({ NSBundle });
