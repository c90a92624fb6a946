/** Brings into a build the elements that scripts make from strings of markup. Development has them all. */
import type { Plugin } from 'vite';
import { ownFile } from '../../project/paths.ts';
import { addAllElements, addElementsIn, prependStatements } from './elements.ts';

/** What is given to the builder's parser may come from anywhere, such as a server. */
const PARSES_MARKUP = /\b[bB]uilder\w*\.parse(MultipleTemplates)?\b|\bparse\b.*ui\/builder/;
const MAY_HOLD_MARKUP = /<[a-zA-Z][\w:-]*[\s/>]|uilder/;

export function markupInScriptsPlugin(): Plugin {
  return {
    name: 'nsweb:markup-in-scripts',
    enforce: 'post',
    apply: 'build',
    transform: {
      filter: {
        id: { include: /\.([cm]?[jt]s|json)$/, exclude: [ownFile('**'), /\.nsweb-\w+\.js$/] },
        code: MAY_HOLD_MARKUP,
      },
      handler(code, id) {
        if (id.includes('/node_modules/') && !/nativescript|tns-core/.test(id + code)) return undefined;
        const added = PARSES_MARKUP.test(code) ? addAllElements() : addElementsIn(code);
        return added ? prependStatements(code, added) : undefined;
      },
    },
  };
}
