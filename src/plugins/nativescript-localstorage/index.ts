/** The web implementation of nativescript-localstorage. As on a device, it supplies the two globals too. */
import { wholeStorage } from '../../platform/storage/own-items.ts';
import { declares } from '../_shared/era.ts';
import { scoped } from './scoped.ts';

/** Before version 2, `setItem` kept a value as it was given. */
const KEEPS_TYPES = declares('nativescript-localstorage', 2);

const storage = scoped(wholeStorage(), KEEPS_TYPES);
for (const [name, store] of Object.entries({
  localStorage: storage,
  sessionStorage: scoped(sessionStorage, KEEPS_TYPES),
}))
  Object.defineProperty(globalThis, name, { get: () => store });

// For `import * as` and named imports.
export const { clear, getItem, key, removeItem, setItem, setItemObject } = storage;

export { storage as default, storage as 'module.exports' };
