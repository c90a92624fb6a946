/** What nsweb's own web implementations ask of the bundler: facts about the app, stubs for what they lack, and a default export. */
import type { Plugin } from 'vite';
import { ownFile } from '../../project/paths.ts';
import type { Context } from '../context.ts';
import { escapeRegex } from '../filters.ts';
import { APP_FACTS } from './app-facts.ts';
import { indexOf, lackingCode } from './lacking.ts';
import { manifests } from './manifests.ts';

const FACTS = 'nsweb:app/';
const IMPLEMENTATION = new RegExp(`^${escapeRegex(ownFile('plugins'))}/(?!_)(@[^/]+/)?[^/]+/index\\.js$`);
const DEFAULT_EXPORT = /export default|as default\b|\{ default \}/;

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
    transform: {
      filter: { id: IMPLEMENTATION },
      handler(code, file) {
        const manifest = manifests().find((each) => indexOf(each) === file)!;
        // Most plugins were CommonJS, whose default export is the whole module.
        const whole = DEFAULT_EXPORT.test(code) ? '' : `export * as default from './index.js';`;
        return { code: [code, lackingCode(manifest, project), whole].join('\n'), map: null };
      },
    },
  };
}
