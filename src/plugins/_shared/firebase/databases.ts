/** Firestore and the realtime database, for the old plugin and the modular ones alike. */
import type * as Database from '@firebase/database-types';
import type * as Firestore from '@firebase/firestore-types';
import { database, firestore } from 'nsweb:app/firebase';
import { sdkPart } from './sdk.ts';

export type FirestorePart = typeof Firestore & (() => Firestore.FirebaseFirestore);
export type DatabasePart = (() => Database.FirebaseDatabase) &
  Record<'DataSnapshot' | 'Query' | 'Reference' | 'ServerValue', object>;

export const firestorePart = (): FirestorePart => sdkPart('firestore', firestore);
export const databasePart = (): DatabasePart => sdkPart('database', database);
