import { Application, fromObject } from '@nativescript/core';
import { makeItems } from '../../items.js';

const model = fromObject({ items: [] });
let items = [];

globalThis.bench = {
  prepare(count) {
    items = makeItems(count);
  },
  show: () => model.set('items', items),
  /** Only the row that will change needs to be observable. */
  makeChangeable: (index) => void (items[index] = fromObject(items[index])),
  rename: (index, title) => items[index].set('title', title),
};

Application.run({ moduleName: location.search.slice(1) });
Application.on('initRootView', ({ rootView }) => (rootView.bindingContext = model));
