/** The plugin's `app` module, which imitates the web SDK, and so is that SDK. */
import type { DocumentSnapshot as Snapshot, SnapshotOptions } from '@firebase/firestore-types';
import { auth as authService, authPart } from '../../_shared/firebase/auth.ts';
import {
  databasePart,
  type FirestorePart,
  firestorePart as sdkFirestore,
} from '../../_shared/firebase/databases.ts';
import { canStart, lazily, membersOf } from '../../_shared/firebase/sdk.ts';
import { addMembers } from '../../_shared/members.ts';
import { addAuthStateListener, type StateListener } from './auth.ts';

export { storage } from '../../_shared/firebase/storage.ts';

let givesDates = false;

/** This plugin gives a Date where the SDK gives a Timestamp. */
function giveDates({ DocumentSnapshot, QueryDocumentSnapshot, Timestamp }: FirestorePart): void {
  const withDates = (value: unknown): unknown => {
    if (value instanceof Timestamp) return value.toDate();
    if (Array.isArray(value)) return value.map(withDates);
    return value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).map(([key, each]) => [key, withDates(each)]))
      : value;
  };
  for (const type of [DocumentSnapshot, QueryDocumentSnapshot]) {
    const { data } = type.prototype;
    addMembers<Snapshot>(type, {
      data(options?: SnapshotOptions): unknown {
        return withDates(data.call(this, options));
      },
    });
  }
}

export function firestorePart(): FirestorePart {
  const part = sdkFirestore();
  if (canStart() && !givesDates) giveDates(part);
  givesDates = true;
  return part;
}

const { FieldValue, FieldPath, GeoPoint } = membersOf(firestorePart);

/** The service has these too. */
export const FIRESTORE_VALUES = {
  FieldPath,
  FieldValue,
  GeoPoint: function (latitude: number, longitude: number): object {
    return new GeoPoint(latitude, longitude);
  },
};

export const firestore = Object.assign(
  () =>
    Object.assign(firestorePart()(), FIRESTORE_VALUES, {
      FieldValue: Object.assign(() => FieldValue, { serverTimestamp: () => FieldValue.serverTimestamp() }),
    }),
  FIRESTORE_VALUES,
);
export const auth = Object.assign(() => authService(), {
  EmailAuthProvider: membersOf(authPart).EmailAuthProvider,
});
export const database = lazily(databasePart);

/** Each service starts when it is first used. */
export async function initializeApp(options?: Partial<StateListener>): Promise<object> {
  if (options?.onAuthStateChanged) addAuthStateListener(options as StateListener);
  return {};
}

export default { auth, database, firestore, initializeApp };
