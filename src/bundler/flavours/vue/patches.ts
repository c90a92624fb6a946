/** The changes to the app's own nativescript-vue and vue-router, which have no hooks for these. */
import type { Patch } from '../../patches/patch.ts';
import { glueFile } from '../shared/glue.ts';
import { NAMED, ONLY_NAMED } from '../shared/widgets.ts';

/** Version 3 imports core's ListView for every app. */
export const LIST_VIEW_PATCH: Patch = {
  file: 'dist/components/ListView.js',
  why: ONLY_NAMED,
  find: /(?<=^registerElement\('NSCListView', \(\) => )NSCListView/gm,
  replace: `${NAMED}.ListView`,
};

export const ROUTER_PATCH: Patch = {
  file: /^dist\/.*\.[cm]?js$/,
  why: 'As on a device, the router does not navigate by itself at the start, or take over Back.',
  find: /\b((?:in|is)Browser = )typeof (?:window|document) !== ['"]undefined['"]/g,
  replace: '$1false',
};

/** With the setting `urls`. Version 4 makes a router in a function, and version 3 is given its app by `init`. */
export const ROUTER_ADDRESS_PATCH: Patch = {
  file: ROUTER_PATCH.file,
  why: "The address bar shows the router's URL.",
  find: /^(?:function createRouter\(options\) \{|VueRouter\.prototype\.init = .*\{)/gm,
  replace: `$& var follow = require(${glueFile('vue/address')}).followRouter;
    if (this && this.beforeHooks) this.app || follow(this);
    else if (!arguments[1]) return follow(createRouter(options, true));`,
};
