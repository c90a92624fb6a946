/** The web implementation of @nativescript/firebase-messaging. */
import { numbered } from '../../_shared/enums.ts';
import { messaging } from '../../_shared/firebase/ignored.ts';
import { firebase } from '../firebase-core/index.ts';

export const AuthorizationStatus = numbered('AUTHORIZED DENIED NOT_DETERMINED PROVISIONAL EPHEMERAL');
export const NotificationAndroidVisibility = numbered(
  'VISIBILITY_SECRET VISIBILITY_PRIVATE VISIBILITY_PUBLIC',
  -1,
);
export const NotificationAndroidPriority = numbered(
  'PRIORITY_MIN PRIORITY_LOW PRIORITY_DEFAULT PRIORITY_HIGH PRIORITY_MAX',
  -2,
);

export function Messaging(): object {
  return messaging;
}

export const MessagingCore = Object.assign(Object.create(messaging) as object, { getInstance: Messaging });

Object.assign(firebase(), { messaging: Messaging });
