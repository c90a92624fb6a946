/** The web implementation of @nativescript/firebase-storage. */
import { membersOf } from '../../_shared/firebase/sdk.ts';
import { storage, storagePart } from '../../_shared/firebase/storage.ts';
import { firebase } from '../firebase-core/index.ts';

Object.assign(firebase(), { storage });

export const { Reference } = membersOf(storagePart);
export class Metadata {}

/** Apps also get the service with `new`. */
export function Storage(): unknown {
  return storage();
}
