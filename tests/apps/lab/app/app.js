// An app whose screens are written by the tests: see tests/support/lab.ts.
import * as ns from '@nativescript/core';

globalThis.ns = ns;
globalThis.log = [];
globalThis.byId = (id) => ns.Application.getRootView().getViewById(id);
globalThis.show = (xml, css = '', exports = {}) => {
  ns.removeTaggedAdditionalCSS('lab');
  ns.addTaggedAdditionalCSS(css, 'lab');
  ns.Application.resetRootView({ create: () => ns.Builder.parse(xml, exports) });
};
/** Makes `name` a page that a Frame or a modal can open. */
globalThis.definePage = (name, xml, exports = {}) => {
  globalThis.registerModule(`${name}.xml`, () => xml);
  globalThis.registerModule(name, () => exports);
};

ns.Application.run({ create: () => new ns.GridLayout() });
