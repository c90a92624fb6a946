/** Gives each component its file's name, by which a reload or a link can open it as a page. */
import { relative } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import { ownFile } from '../../../project/paths.ts';
import type { Context } from '../../context.ts';

export function namedPagesPlugin({ project }: Context, framework: string): Plugin {
  const navigateTo = project.flavour === 'vue2' ? '.default.navigateTo' : '.$navigateTo';
  return {
    name: 'nsweb:vue-named-pages',
    enforce: 'post',
    transform: {
      filter: { id: { include: /\.vue$/, exclude: /\/node_modules\// } },
      handler(code, id) {
        const name = normalizePath(relative(project.sourceDir, id)).replace(
          /(\.(web|android|ios))?\.vue$/,
          '',
        );
        const naming = `
import __nswebSelf from ${JSON.stringify(id)};
import * as __nswebVue from ${JSON.stringify(framework)};
import { nameComponent as __nswebName } from ${JSON.stringify(ownFile('platform/address/named-pages.js'))};
__nswebName(${JSON.stringify(name)}, __nswebSelf, (frame, { context, ...entry }) =>
  __nswebVue${navigateTo}(__nswebSelf, { ...entry, frame, props: context }));`;
        return { code: code + naming, map: null };
      },
    },
  };
}
