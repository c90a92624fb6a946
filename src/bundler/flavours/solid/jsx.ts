/** Compiles JSX by the app's own Babel and Solid's preset for it, in the mode for renderers other than the DOM. */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { type Plugin, type Rolldown, transformWithOxc } from 'vite';
import { packageFolders } from '../../../project/packages.ts';
import { findPackage, ownFile } from '../../../project/paths.ts';
import { relativeToProject } from '../../../project/project.ts';
import { UserError } from '../../../project/user-error.ts';
import type { Context } from '../../context.ts';
import { faultyModule } from '../../modules/faulty-module.ts';
import { parseScript } from '../../scripts/syntax.ts';
import { glueFile } from '../shared/glue.ts';

interface Babel {
  transformSync(code: string, options: object): { code: string; map: Rolldown.SourceMapInput };
}

interface BabelError extends Error {
  loc?: { line: number; column: number };
}

const OPTIONS = { moduleName: '@nativescript-community/solid-js', generate: 'universal' };

/** Solid's compiler reads JavaScript alone. */
function typesPlugin(): Plugin {
  return {
    name: 'nsweb:solid-types',
    enforce: 'pre',
    transform: {
      filter: { id: /\.tsx$/ },
      async handler(source, id) {
        // A syntax error is left to Babel, which tells its place.
        if (!parseScript(source, id)) return undefined;
        const { code, map } = await transformWithOxc(source, id, {
          jsx: 'preserve',
          decorator: { legacy: true },
        });
        return { code, map };
      },
    },
  };
}

function compilerPlugin(context: Context): Plugin {
  const { project, isDev } = context;
  packageFolders(project, { '@babel/core': '7', 'babel-preset-solid': '1' });
  const load = createRequire(join(project.root, 'package.json'));
  const babel = load('@babel/core') as Babel;
  const presets = [[load('babel-preset-solid'), OPTIONS]];
  const canRefresh = isDev && findPackage('solid-refresh', project.root);
  const refresh = canRefresh ? [[load('solid-refresh/babel'), { bundler: 'vite', jsx: false }]] : [];

  function compile(source: string, filename: string): Rolldown.SourceDescription {
    const isHot = filename !== project.entry && !filename.includes('/node_modules/');
    const { code, map } = babel.transformSync(source, {
      filename,
      babelrc: false,
      configFile: false,
      browserslistConfigFile: false,
      sourceMaps: true,
      parserOpts: { plugins: filename.endsWith('.tsx') ? ['jsx', 'typescript'] : [] },
      presets,
      plugins: isHot ? refresh : [],
    });
    if (!code.includes('import.meta.hot')) return { code, map };
    const hot = `const __hot = require(${glueFile('solid/hot')}).hotOf(${JSON.stringify(filename)});`;
    return {
      code: `${hot}${code.replaceAll('import.meta.hot', '__hot')}\nimport.meta.hot.accept(require(${glueFile('solid/hot')}).checkExports);`,
      map,
    };
  }

  return {
    name: 'nsweb:solid-jsx',
    enforce: 'pre',
    transform: {
      filter: { id: { include: /\.([jt]sx|js)$/, exclude: [ownFile('**'), /\/node_modules\/.*\.js$/] } },
      handler(source, id) {
        if (id.endsWith('.js') && (!/<[\w>]/.test(source) || parseScript(source, id))) return undefined;
        try {
          return compile(source, id);
        } catch (error) {
          const { message, loc } = error as BabelError;
          const cause = message
            .split('\n')[0]
            .replace(`${id}: `, '')
            .replace(/ \(\d+:\d+\):?$/, '');
          const place = {
            file: relativeToProject(project, id),
            line: loc?.line,
            column: loc && loc.column + 1,
          };
          const fault = new UserError(`This could not be compiled. Fix it: ${cause}`, place);
          return { code: faultyModule(context, fault), map: { mappings: '' } };
        }
      },
    },
  };
}

export function jsxPlugins(context: Context): Plugin[] {
  return [typesPlugin(), compilerPlugin(context)];
}
