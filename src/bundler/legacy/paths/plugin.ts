/** Serves core's old import paths. An app that has none of them gets none of this. */
import { isAbsolute } from 'node:path';
import type { Plugin } from 'vite';
import { findFile, isOwnFile, ownFile } from '../../../project/paths.ts';
import type { Context } from '../../context.ts';
import { escapeRegex } from '../../filters.ts';
import { applies } from '../rules.ts';
import { legacyModuleFiles } from './paths.ts';

const LEGACY = '\0nsweb:legacy:';

export function legacyModuleId(specifier: string): string | undefined {
  const files = legacyModuleFiles(specifier);
  // By its files, so that every spelling of a path gives the same object.
  return files && `${LEGACY}${files.map((file) => file.slice(ownFile('').length)).join('+')}.cjs`;
}

export function legacyPlugin({ project }: Context): Plugin {
  const hadOtherExports = (id: string): boolean =>
    applies('oldExports', project) || (/\/ui\/enums\b/.test(id) && applies('oldEnums', project));
  const core = ownFile('core/');
  return {
    name: 'nsweb:legacy',
    enforce: 'pre',
    resolveId: {
      // `@nativescript/core` has become this folder by now. Its first releases kept the old paths.
      filter: { id: { include: new RegExp(`^${escapeRegex(core)}`), exclude: /\.js$/ } },
      handler(id, importer) {
        // Core 6 was published under this name too, and a module that still exists had other exports then.
        const isOld =
          !findFile(id, ['.js']) ||
          (hadOtherExports(id) && !!importer && isAbsolute(importer) && !isOwnFile(importer));
        return isOld ? legacyModuleId(`@nativescript/core/${id.slice(core.length)}`) : undefined;
      },
    },
    load: {
      filter: { id: /nsweb:legacy:/ },
      handler(id) {
        const files = id.slice(LEGACY.length, -'.cjs'.length).split('+');
        const sources = files.map((file) => `require(${JSON.stringify(ownFile(file))})`);
        // CommonJS, since old code assigns to modules: `application.mainModule = 'main-page'`.
        return `module.exports = Object.assign({ __esModule: true }, ${sources.join(', ')});`;
      },
    },
  };
}
