// An app whose screens are written by the tests: see tests/support/lab.ts.
import * as ns from '@nativescript/core';
import * as kit from 'nsweb/kit';

globalThis.ns = ns;
globalThis.registerModule('nsweb/kit', () => kit);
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

// What the bundler does for an `xmlns` in a markup file.
globalThis.registerModule('drawer', () => require('nativescript-ui-sidedrawer'));
globalThis.registerModule('material-tabs', () => require('@nativescript-community/ui-material-tabs'));
globalThis.registerModule('material-bottom', () =>
  require('@nativescript-community/ui-material-bottom-navigation'),
);
globalThis.registerModule('back-stack', () => require('../../../../dist/engine/back/back-stack.js'));

ns.Application.run({ create: () => new ns.GridLayout() });
