/** The parts of Firebase that have no meaning in a page that nsweb builds. */
import { ignoredObject } from '../ignored.ts';

export const analytics = ignoredObject("Firebase's analytics");
export const admob = ignoredObject('AdMob', { AD_SIZE: ignoredObject('AdMob') });
export const messaging = ignoredObject("Firebase's push messaging", {
  areNotificationsEnabled: () => false,
  hasPermission: async () => false,
});
export const crashlytics = ignoredObject('Crashlytics');
export const inAppMessaging = ignoredObject("Firebase's in-app messaging");

const TRACING = "Firebase's performance monitoring";
const trace = (): object => ignoredObject(TRACING);
export const performance = ignoredObject(TRACING, {
  startTrace: trace,
  newTrace: trace,
  newHttpMetric: trace,
});
