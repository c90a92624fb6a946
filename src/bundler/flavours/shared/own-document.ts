/**
 * Keeps a renderer's own `document` from the page. On a device it installs one on the global object; here its code
 * gets a private global object, and the code that is written for it gets the `document` of that.
 */
import { type Plugin, transformWithOxc } from 'vite';
import { isFile, ownFile } from '../../../project/paths.ts';
import type { Context } from '../../context.ts';
import { WEB_PLUGINS_FOLDER } from '../../implementations/find.ts';
import { scriptExtensions } from '../flavour.ts';

/** Set by `flavours/shared/private-global.ts`, which is the flavour's glue. */
const PRIVATE = '__nswebPrivate';
export const PRIVATE_GLOBAL_GLUE = 'flavours/shared/private-global.js';

const FOR_ITS_USERS = { document: `${PRIVATE}.document` };
const FOR_THE_RENDERER = {
  ...FOR_ITS_USERS,
  ...Object.fromEntries(['window', 'global', 'globalThis'].map((name) => [name, PRIVATE])),
  ...Object.fromEntries(['CustomEvent', 'getComputedStyle'].map((name) => [name, `${PRIVATE}.${name}`])),
};

const FOR_THE_BROWSER = new RegExp(`\\.web\\.\\w+$|/${WEB_PLUGINS_FOLDER}/`);
/** A package that builds on the renderer, by its path or its imports. */
const ADD_ON = /nativescript|svelte-native|dominative|\.svelte$/;

/** `renderer` matches the files of the packages that make or expect the private document. */
export function ownDocumentPlugin({ flavour }: Context, renderer: RegExp): Plugin {
  return {
    name: 'nsweb:own-document',
    enforce: 'post',
    transform: {
      filter: {
        id: {
          include: new RegExp(`\\.(${scriptExtensions(flavour).join('|')})$`),
          exclude: [ownFile('**'), FOR_THE_BROWSER],
        },
        code: /\b(document|window|global(This)?|CustomEvent|getComputedStyle)\b/,
      },
      async handler(source, id) {
        const isRenderer = renderer.test(id);
        const [, inPackage] = /.*\/node_modules\/(.*)/.exec(id) ?? [];
        const isUser =
          /\bdocument\b/.test(source) && (!inPackage || ADD_ON.test(inPackage) || ADD_ON.test(source));
        if (!isFile(id) || !(isRenderer || isUser)) return undefined;
        const define = isRenderer ? FOR_THE_RENDERER : FOR_ITS_USERS;
        const { code, map } = await transformWithOxc(source, id, { lang: 'js', define, tsconfig: false });
        return { code, map };
      },
    },
  };
}
