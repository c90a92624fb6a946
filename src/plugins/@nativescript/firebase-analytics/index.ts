/** The web implementation of the Firebase packages that only watch the app. */
import { lowerCased } from '../../_shared/enums.ts';
import * as ignored from '../../_shared/firebase/ignored.ts';
import { ignoredObject } from '../../_shared/ignored.ts';
import { firebase } from '../firebase-core/index.ts';

export const ConsentStatus = lowerCased('Denied Granted');
export const ConsentType = lowerCased('Ad_Storage Analytics_Storage');
export const AppCheck = ignoredObject("Firebase's App Check");

const services = {
  analytics: ignored.analytics,
  crashlytics: ignored.crashlytics,
  perf: ignored.performance,
  inAppMessaging: ignored.inAppMessaging,
  appCheck: AppCheck,
  installations: ignoredObject("Firebase's installations"),
  dynamicLinks: ignoredObject("Firebase's dynamic links"),
};
for (const [name, service] of Object.entries(services)) Object.assign(firebase(), { [name]: () => service });

export function Analytics(): object {
  return ignored.analytics;
}

export function Crashlytics(): object {
  return ignored.crashlytics;
}
