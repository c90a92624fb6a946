/** Prepares each of the app's modules of components for React's own Fast Refresh. */
import { type Plugin, transformWithOxc } from 'vite';
import type { Context } from '../../context.ts';
import { exactRegex } from '../../filters.ts';
import { glueFile } from '../shared/glue.ts';

export function refreshPlugin({ project }: Context): Plugin {
  return {
    name: 'nsweb:react-refresh',
    enforce: 'post',
    apply: 'serve',
    transform: {
      filter: { id: { include: /\.[jt]sx$/, exclude: [/\/node_modules\//, exactRegex(project.entry)] } },
      async handler(source, id) {
        const { code, map } = await transformWithOxc(source, id, {
          lang: 'jsx',
          jsx: { refresh: true },
          tsconfig: false,
        });
        if (!code.includes('$RefreshReg$(')) return undefined;
        const hot = `require(${glueFile('react/hot')})`;
        const helpers = `const { $RefreshReg$, $RefreshSig$ } = ${hot}.helpersFor(${JSON.stringify(id)});`;
        return { code: `${helpers}${code}\nimport.meta.hot.accept(${hot}.refresh);`, map };
      },
    },
  };
}
