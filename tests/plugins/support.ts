// The lab app with every web implementation in it. In the page, `plugin(name)` loads one by any of its names, and markup
// reaches it with that name as its namespace. Before it loads, `declare({ name: major })` makes the app one on that release.
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { manifests } from '../../dist/bundler/implementations/manifests.js';
import { ROOT } from '../support/apps.ts';
import { appOn } from '../support/installs.ts';
import { appPath, test as labTest } from '../support/lab.ts';

export { expect, LOOKS } from '../support/lab.ts';

/** Those with code of their own, which needs no framework. */
export const IMPLEMENTATIONS = manifests().filter(
  ({ name }) => existsSync(join(ROOT, 'src/plugins', name, 'index.ts')) && !/ngx-shadow/.test(name),
);

/** Plain JavaScript, which runs on a web implementation or on the app's files. */
const AS_THEY_ARE = [
  'fonticon',
  'ui-chart',
  'ui-chart/data/BarData',
  'ui-chart/data/BarDataSet',
  'ui-persistent-bottomsheet',
  'ui-collectionview-swipemenu',
]
  .map((name) => `@nativescript-community/${name}`)
  .concat('nativescript-filterable-listpicker', 'nativescript-oauth2/providers');
const NAMES = [
  ...IMPLEMENTATIONS.flatMap(({ name, alsoAnswersTo = [] }) => [name, ...alsoAnswersTo]),
  ...AS_THEY_ARE,
];

export const PICTURE = {
  name: 'shot.png',
  mimeType: 'image/png',
  buffer: readFileSync(new URL('picture.png', import.meta.url)),
};

/** Runs the function in the page from a real tap, and gives the page's file chooser the picture, or these files. */
export async function withChosenPicture({ app, page }, action, files = PICTURE) {
  await page.evaluate(
    `show('<Button text="Go" tap="go" />', '', { go: () => (globalThis.result = (${action})()) })`,
  );
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), app.tap('Go')]);
  await chooser.setFiles(files);
  return { chooser, result: await page.evaluate(() => result) };
}

/** Gives `work` the address of a server that allows any site, and answers with what `answer` makes of each request. */
export async function withServer(answer, work) {
  const server = createServer(async (request, response) => {
    response.setHeader('access-control-allow-origin', '*').setHeader('access-control-allow-headers', '*');
    if (request.method === 'OPTIONS') return response.end();
    let body = '';
    for await (const chunk of request) body += chunk;
    answer(Object.assign(request, { body }), response);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  try {
    return await work(`http://127.0.0.1:${server.address().port}`, server);
  } finally {
    server.closeAllConnections();
    server.close();
  }
}

export function labFiles(names, dependencies = {}) {
  return {
    'package.json': JSON.stringify({
      name: 'plugin-lab',
      main: 'app/app.js',
      dependencies: { '@nativescript/core': '*', ...dependencies },
    }),
    'app/app.js': `import ${JSON.stringify(join(appPath('lab'), 'app/app.js'))};
      const plugins = { ${names.map((name) => `'${name}': () => require('${name}')`)} };
      globalThis.declare = (majors) => Object.assign(require('nsweb:app/plugins').default, majors);
      globalThis.plugin = (name) => plugins[name]();
      for (const name in plugins) globalThis.registerModule(name, plugins[name]);`,
  };
}

export const test = labTest.extend({
  ...appOn('plugins', {
    ...labFiles(NAMES, { '@nativescript-community/fonticon': '*', 'nativescript-sqlite': '*' }),
    'app/services.js': "export const SERIAL = 'FFE0';",
    'app/icons.css': '.fa-glass:before {\n  content: "\\f000";\n}',
    'app/shipped.db': readFileSync(join(ROOT, 'tests/plugins/shipped.db')),
    'app/i18n/en.default.json': '{ "hello": "Hello %s, 100% sure", "menu": { "open": ["Op", "en"] } }',
    'app/i18n/fr.json': '{ "hello": "Bonjour %@" }',
    'App_Resources/Android/app.gradle':
      'android { defaultConfig {\n versionCode 42\n versionName "2.5.1" } }',
    'nsweb.config.js': `export default { mapTiles: { url: 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>', attribution: 'Test tiles' } };`,
    'App_Resources/Android/google-services.json': JSON.stringify({
      project_id: 'demo',
      current_key: 'key',
      storage_bucket: 'demo.appspot.com',
      firebase_url: 'https://demo.firebaseio.com',
    }),
    'App_Resources/Android/src/main/assets/dot.json': JSON.stringify({
      v: '5.5.0',
      fr: 30,
      ip: 0,
      op: 6,
      w: 20,
      h: 10,
      layers: [],
    }),
    'app/picture.png': readFileSync(join(ROOT, 'tests/plugins/picture.png')),
  }),
});
