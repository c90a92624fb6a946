/** Lets Forward, a reload and a link open a framework's pages: see `platform/ui/frame/revisit.ts`. */
import { relative } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import { ownFile } from '../../../project/paths.ts';
import type { Context } from '../../context.ts';
import type { Patch } from '../../patches/patch.ts';

/** `find` ends where a field can be added to the navigation's entry, or to the page's properties. */
export function revisitPatch(file: string, find: RegExp, visit: string): Patch {
  return { file, find, replace: `$& _visit: ${visit},`, why: 'Forward and a reload open a page again.' };
}

/**
 * Gives each component its file's name, where that is of use. `navigate` is the source of a call that opens `page` with
 * `options`, through the `framework`'s exports.
 */
export function namedPagesPlugins(
  { project, isDev }: Context,
  extension: string,
  framework: string,
  navigate: string,
): Plugin[] {
  const ending = new RegExp(`(\\.(web|android|ios))?\\.${extension}$`);
  const plugin: Plugin = {
    name: 'nsweb:named-pages',
    enforce: 'post',
    transform: {
      filter: { id: { include: ending, exclude: /\/node_modules\// } },
      handler(code, id) {
        const name = normalizePath(relative(project.sourceDir, id)).replace(ending, '');
        const naming = `
import __nswebSelf from ${JSON.stringify(id)};
import * as __nswebFramework from ${JSON.stringify(framework)};
import { nameComponent as __nswebName } from ${JSON.stringify(ownFile('platform/address/named-pages.js'))};
__nswebName(${JSON.stringify(name)}, __nswebSelf, (frame, { context, ...entry }) => {
  const [page, options] = [__nswebSelf, { ...entry, frame, props: context }];
  __nswebFramework.${navigate};
});`;
        return { code: code + naming, map: null };
      },
    },
  };
  return project.settings.urls || isDev ? [plugin] : [];
}
