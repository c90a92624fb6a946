/** The HTML page and the script that starts the app. Neither exists on disk. */
import { exactRegex } from './filters.ts';
import type { Plugin } from 'vite';
import type { Context } from './context.ts';
import { ASSETS_ID } from './assets/plugin.ts';
import { declaresCoreBefore } from './legacy/core-version.ts';
import { addAllElements } from './markup/elements.ts';
import { ownFile } from './paths.ts';
import { REGISTRY_ID } from './registry.ts';

const START_ID = '/@nsweb/start.js';

function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function html({ project }: Context): string {
  return `<!doctype html>
<html lang="en" data-look="${project.look}">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1, viewport-fit=cover, interactive-widget=resizes-content" />
    <title>${escapeHtml(project.name)}</title>
    <link rel="icon" href="data:," />
    <script type="module" src="${START_ID}"></script>
  </head>
  <body></body>
</html>
`;
}

function startScript({ project, isDev }: Context): string {
  const own = (path: string): string => JSON.stringify(ownFile(path));
  const { glue } = project.flavour;
  const main = [...(glue ? [ownFile(glue)] : []), project.entry].map(
    (file) => `require(${JSON.stringify(file)});`,
  );
  return `
import ${own('platform/boot/prelude.js')};
${isDev ? `import ${own('shell/index.js')};` : ''}
import ${own(`platform/look/${project.look}.js`)};
${declaresCoreBefore(project, 8, 3) ? `import ${own('legacy/observable-array.js')};` : ''}
import { start } from ${own('platform/boot/start.js')};
import assets from '${ASSETS_ID}';
import modules from '${REGISTRY_ID}';
${isDev ? addAllElements() : ''}
start({ assets, modules, main() { ${main.join(' ')} } });
`;
}

export function pagePlugin(context: Context): Plugin {
  const isPage = (id: string): boolean => id === `${context.project.root}/index.html`;
  const filter = { id: [/\/index\.html$/, exactRegex(START_ID)] };
  return {
    name: 'nsweb:page',
    enforce: 'pre',
    resolveId: { filter, handler: (id) => (id === START_ID || isPage(id) ? id : undefined) },
    load: {
      filter,
      handler: (id) => (id === START_ID ? startScript(context) : isPage(id) ? html(context) : undefined),
    },
  };
}
