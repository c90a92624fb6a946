/** The web implementation of @nativescript/firebase-database. */
import { databasePart as part } from '../../_shared/firebase/databases.ts';
import { ignoredCall } from '../../_shared/ignored.ts';
import { membersOf } from '../../_shared/firebase/sdk.ts';
import { firebase } from '../firebase-core/index.ts';

const keepOffline = ignoredCall("Keeping Firebase's realtime database on disk");

/** Apps also get the service with `new`. */
export function Database(): unknown {
  return Object.assign(part()(), {
    setPersistenceEnabled: keepOffline,
    setPersistenceCacheSizeBytes: keepOffline,
  });
}

Object.assign(firebase(), { database: Database });

export const { DataSnapshot, Query, Reference, ServerValue } = membersOf(part);
