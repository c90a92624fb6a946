/** The web implementation of @nativescript/firebase-firestore. */
import { firestore as load } from 'nsweb:app/firebase';
import { membersOf, type Sdk, sdkPart } from '../../_shared/firebase/sdk.ts';
import { firebase } from '../firebase-core/index.ts';

const part = (): Sdk => sdkPart('firestore', load);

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
