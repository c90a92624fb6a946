/** What nsweb's own web implementations ask of the bundler: facts about the app, and a default export. */
import type { Plugin } from 'vite';
import { ownFile } from '../../project/paths.ts';
import type { Context } from '../context.ts';
import { escapeRegex } from '../filters.ts';
import { APP_FACTS } from './app-facts.ts';

const FACTS = 'nsweb:app/';
const IMPLEMENTATION = new RegExp(`^${escapeRegex(ownFile('plugins'))}/(?!_)(@[^/]+/)?[^/]+/index\\.js$`);

export function ownImplementationsPlugin({ project }: Context): Plugin {
  return {
    name: 'nsweb:own-implementations',
    enforce: 'pre',
    resolveId: {
      filter: { id: [new RegExp(`^${FACTS}`), /^firebase\/compat\//] },
      handler(id, importer) {
        if (id.startsWith(FACTS)) return `\0${id}`;
        return importer?.startsWith(`\0${FACTS}`) ? this.resolve(id, project.entry) : undefined;
      },
    },
    load: {
      filter: { id: new RegExp(`^\0${FACTS}`) },
      handler: (id) => APP_FACTS[id.slice(FACTS.length + 1)](project),
    },
    // Most plugins were CommonJS, whose default export is the whole module.
    transform: {
      filter: { id: IMPLEMENTATION, code: { exclude: /export default|as default\b|\{ default \}/ } },
      handler: (code) => ({ code: `${code}\nexport * as default from './index.js';`, map: null }),
    },
  };
}
