/** The web implementation of @nativescript/firebase-firestore. */
import { firestorePart as part } from '../../_shared/firebase/databases.ts';
import { membersOf } from '../../_shared/firebase/sdk.ts';
import { firebase } from '../firebase-core/index.ts';

/** Apps also get the service with `new`. */
export function Firestore(): unknown {
  return part()();
}

Object.assign(firebase(), { firestore: Firestore });

export const {
  CollectionReference,
  DocumentReference,
  DocumentSnapshot,
  FieldPath,
  FieldValue,
  GeoPoint,
  Query,
  QueryDocumentSnapshot,
  QuerySnapshot,
  Timestamp,
  Transaction,
  WriteBatch,
} = membersOf(part);
