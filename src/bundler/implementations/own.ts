/** What nsweb's own web implementations ask of the bundler: facts about the app, stubs for what they lack, a default export, and a page. */
import type { Plugin } from 'vite';
import { ownFile } from '../../project/paths.ts';
import type { Context } from '../context.ts';
import { escapeRegex } from '../filters.ts';
import { APP_FACTS } from './app-facts.ts';
import { indexOf, lackingCode } from './lacking.ts';
import { manifests } from './manifests.ts';
import { SIGN_IN_FILES } from './sign-in-page.ts';

const FACTS = 'nsweb:app/';
const IMPLEMENTATION = new RegExp(`^${escapeRegex(ownFile('plugins'))}/(?!_)(@[^/]+/)?[^/]+/index\\.js$`);
const SIGN_IN = /\/plugins\/_shared\/sign-in\/popup\.js$/;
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
      filter: { id: [IMPLEMENTATION, SIGN_IN] },
      handler(code, file) {
        if (SIGN_IN.test(file)) {
          for (const [fileName, source] of Object.entries(SIGN_IN_FILES))
            this.emitFile({ type: 'asset', fileName, source });
          return undefined;
        }
        const manifest = manifests().find((each) => indexOf(each) === file)!;
        // Most plugins were CommonJS, whose default export is the whole module.
        const whole = DEFAULT_EXPORT.test(code) ? '' : `export * as default from './index.js';`;
        return { code: [code, lackingCode(manifest, project), whole].join('\n'), map: null };
      },
    },
  };
}
