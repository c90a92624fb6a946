/** Decodes the app's scripts that were not saved as UTF-8, which is all that the bundler reads by itself. */
import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { isFile, ownFile } from '../../project/paths.ts';
import { isPlainUtf8, readText } from '../../project/read-text.ts';
import type { Context } from '../context.ts';
import { scriptExtensions } from '../flavours/flavour.ts';

export function encodingPlugin({ flavour }: Context): Plugin {
  return {
    name: 'nsweb:encoding',
    enforce: 'pre',
    load: {
      filter: {
        id: {
          include: new RegExp(`\\.(json|${scriptExtensions(flavour).join('|')})$`),
          exclude: [/\/node_modules\//, ownFile('**')],
        },
      },
      handler: (id) => (isFile(id) && !isPlainUtf8(readFileSync(id)) ? readText(id) : undefined),
    },
  };
}
