/** The web implementation of nativescript-localstorage: the browser's own storage, which learns to keep objects. */

/** Marks an item that holds an object. No text that an app stores begins so. */
const OBJECT_MARK = '\0json:';
const { getItem } = Storage.prototype;

Object.assign(Storage.prototype, {
  getItem(this: Storage, key: string): unknown {
    const text = getItem.call(this, key);
    return text?.startsWith(OBJECT_MARK) ? JSON.parse(text.slice(OBJECT_MARK.length)) : text;
  },
  setItemObject(this: Storage, key: string, value: unknown): void {
    this.setItem(key, OBJECT_MARK + JSON.stringify(value ?? null));
  },
});

const storage = localStorage;

// For `import * as` and named imports.
const bound = (name: string): unknown => (storage[name] as () => unknown).bind(storage);
const [get, setItem, setItemObject, removeItem, key, clear] = [
  'getItem',
  'setItem',
  'setItemObject',
  'removeItem',
  'key',
  'clear',
].map(bound);

export {
  clear,
  get as getItem,
  key,
  removeItem,
  setItem,
  setItemObject,
  storage as default,
  storage as 'module.exports',
};
