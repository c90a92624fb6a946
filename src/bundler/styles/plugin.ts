/** Hands the app's stylesheets to core. Left to Vite, they would style the page. */
import type { AcceptedPlugin } from 'postcss';
import { normalizePath, type Plugin } from 'vite';
import { isOwnFile, ownFile } from '../../project/paths.ts';
import { relativeToProject } from '../../project/project.ts';
import { readText } from '../../project/read-text.ts';
import type { Context } from '../context.ts';
import { hotImport, hotModule } from '../dev/hot-modules.ts';
import { compileStylesheet } from './compile.ts';
import { findStylesheet } from './find-stylesheet.ts';
import { packStylesheet } from './pack.ts';
import { loadAppPlugins } from './postcss-plugins.ts';

// The endings hide these modules from Vite's own CSS handling.
const SHEET = '.nsweb-sheet.js';
const APPLY = '.nsweb-apply.js';
const STYLESHEET = /\.(css|scss|sass)$/;

export function isStylesheet(file: string): boolean {
  return STYLESHEET.test(file);
}

/** The module that holds a stylesheet without applying it. */
export function sheetId(file: string): string {
  return file + SHEET;
}

export function stylesPlugin(context: Context): Plugin {
  let appPlugins: Promise<AcceptedPlugin[]> | undefined;
  return {
    name: 'nsweb:styles',
    enforce: 'pre',
    resolveId: {
      filter: { id: [STYLESHEET, /\.nsweb-sheet\.js$/] },
      handler(specifier, importer) {
        if (specifier.endsWith(SHEET)) return specifier;
        if (!importer || isOwnFile(importer)) return undefined;
        const file = findStylesheet(specifier, importer, context.project);
        return file && { id: normalizePath(file) + APPLY, moduleSideEffects: true };
      },
    },
    load: {
      filter: { id: /\.nsweb-(sheet|apply)\.js$/ },
      async handler(id) {
        const { project, isDev } = context;
        const file = id.replace(/\.nsweb-\w+\.js$/, '');
        if (id.endsWith(APPLY)) {
          return `import { addTaggedAdditionalCSS } from ${JSON.stringify(ownFile('core/ui/styling/style-scope.js'))};
import sheet from ${JSON.stringify(sheetId(file))};
addTaggedAdditionalCSS(sheet, ${JSON.stringify(relativeToProject(project, file))});
${isDev ? hotImport(project, file) : ''}
export default sheet;`;
        }
        const onRead = (path: string): void => this.addWatchFile(path);
        onRead(file);
        appPlugins ??= loadAppPlugins(project);
        const sheet = await compileStylesheet(readText(file), file, {
          project,
          appPlugins: await appPlugins,
          onRead,
          onWarn: (message) => context.logger.warn(message),
        });
        return `import { unpackStylesheet } from ${JSON.stringify(ownFile('platform/ui/styling/unpack.js'))};
const sheet = unpackStylesheet(JSON.parse(${JSON.stringify(JSON.stringify(packStylesheet(sheet)))}));
${isDev ? hotModule(project, file, 'sheet', '') : ''}
export default sheet;`;
      },
    },
  };
}
