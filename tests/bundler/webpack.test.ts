// What an app's own bundler would give it: its webpack configuration, and webpack's module API.
import { expect, test } from 'nsweb/testing';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { appOf, nsweb, serve, writeApp } from '../support/apps.ts';

const packageOf = (name, files, fields) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, version: '1.0.0', ...fields }),
  ...Object.fromEntries(Object.entries(files).map(([file, text]) => [`node_modules/${name}/${file}`, text])),
});
const scriptsOf = (app) => {
  const folder = join(app, 'platforms/web/assets');
  return readdirSync(folder)
    .map((name) => readFileSync(join(folder, name), 'utf8'))
    .join();
};

const APP = {
  'package.json': JSON.stringify({
    name: 'sample',
    version: '1.2.3',
    main: 'app/app.js',
    dependencies: { '@nativescript/core': '*', 'nativescript-tuned': '1' },
  }),
  'nativescript.config.ts': "export default { id: 'org.example.sample' };",
  'tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true, "emitDecoratorMetadata": true } }',
  'nsweb.config.ts':
    "export default { files: ['notes.txt'], env: { region: 'north', env: 'staging', replace: 'app/mode.js:app/mode.live.js' } };",
  '.env': 'STAGE=plain',
  '.env.staging': 'STAGE=staging\rOTHER=line',
  'webpack.config.js': `const webpack = require('@nativescript/webpack');
    const { resolve } = require('path');
    const { ProvidePlugin } = require('webpack');
    module.exports = (env) => {
      console.log('for a native build');
      webpack.init(env);
      webpack.chainWebpack((config) => {
        config.plugin('DefinePlugin').tap(([values]) => [
          { ...values, BUILD_NO: 7, 'global.API': '"api"', 'process.env.REGION': JSON.stringify(env.region), __ANDROID__: true },
        ]);
        config.plugin('provide').use(ProvidePlugin, [{ shout: ['loud', 'shout'] }]);
        config.resolve.alias.set('@shared', resolve(__dirname, 'shared')).set('unwanted', false);
      });
      webpack.mergeWebpack({ resolve: { fallback: { path: 'own-path', fs: false } } });
      webpack.Utils.addCopyRule('data/**');
      webpack.Utils.addCopyRule({ from: 'icons.css', to: 'fonts', context: resolve(__dirname, 'node_modules/loud') });
      return webpack.resolveConfig();
    };`,
  ...packageOf('nativescript-tuned', {
    'nativescript.webpack.js': `module.exports = (webpack) => webpack.chainWebpack((config) =>
      config.plugin('DefinePlugin').tap((args) => { args[0].TUNED = '"tuned"'; return args; }));`,
    'index.js': 'export const isHot = module.hot ? "hot" : "cold";',
    'Card.xml': '<Label text="card" loaded="onLoaded" id="card" />',
    'Card.js': "exports.onLoaded = ({ object }) => (object.text += ' with code');",
    'Card.css': '#card { font-size: 31 }',
  }),
  ...packageOf('loud', {
    'index.js': 'exports.shout = (text) => text.toUpperCase();',
    'icons.css': '/* kept */ .a{}',
  }),
  ...packageOf('own-path', { 'index.js': "exports.join = (...parts) => parts.join('+');" }),
  ...packageOf('twice', { 'index.js': 'module.exports = (n) => n * 2;' }),
  ...packageOf('reflect-metadata', {
    'index.js': 'Reflect.metadata = (key, value) => (target) => { target[key] = value; };',
  }),
  ...packageOf('tint.css', { 'tint.css': 'Label { color: red }' }, { style: 'tint.css' }),
  'shared/greet.js': "export default 'shared';",
  'app/app.scss': "@import '~tint.css';",
  'app/extra.css': 'Label { font-weight: bold }',
  'app/mode.js': "export default 'mock';",
  'app/mode.live.js': "export default 'live';",
  'app/data/seed.txt': 'three towns',
  'app/notes.txt': 'notes',
  'app/forgotten.csv': 'a,b',
  'app/assets/look.css': '.a { color : red }',
  'app/assets/tool.js': 'var tool;',
  'app/i18n/fr.json': '{ "hello": "bonjour" }',
  'app/i18n/en.json': '{ "hello": "hello" }',
  'app/parts/a.part.js': 'export default 1;',
  'app/parts/deep/b.part.js': 'export default 2;',
  'app/native.android.js': "export default 'android script';",
  'app/cfg.json': '"plain"',
  'app/cfg.android.json': '"android json"',
  'app/echo.js': 'global.onmessage = ({ data }) => global.postMessage(data + 1);',
  'app/typed.ts': `import 'reflect-metadata';
    export class Clock {}
    const Service = (target) => target;
    @Service export class Alarm { constructor(clock: Clock) {} }`,
  'app/main-page.xml': '<Page xmlns:t="nativescript-tuned"><t:Card /></Page>',
  'app/main-page.js': `import { File, knownFolders } from '@nativescript/core';
    import greeting from '@shared/greet';
    import * as unwanted from 'unwanted';
    import * as twice from 'twice';
    import { isHot } from 'nativescript-tuned';
    import { join } from 'path';
    import 'fs';
    import mode from './mode';
    import native from './native.js';
    import cfg from './cfg.json';
    import './extra';
    import { Alarm, Clock } from './typed';
    const language = ['fr'][Math.floor(Math.random())];
    const read = (path) => knownFolders.currentApp().getFile(path).readTextSync();
    const echo = (worker) => new Promise((resolve) => { worker.onmessage = ({ data }) => resolve(data); worker.postMessage(1); });
    function wellNamed() {}
    globalThis.facts = {
      defines: () => [BUILD_NO, global.API, process.env.REGION, TUNED, __ANDROID__, shout('a'), __NS_DEV_HOST_IPS__, typeof __CI__],
      aliases: () => [greeting, unwanted.anything, join('a', 'b'), mode],
      env: () => [process.env.STAGE, process.env.OTHER, process.env.NODE_ENV],
      files: () => ['data/seed.txt', 'notes.txt', 'fonts/icons.css', 'assets/look.css', 'assets/tool.js'].map(read),
      forgotten: () => File.exists('/app/forgotten.csv'),
      variants: () => [native, cfg],
      async computed() {
        const missing = (() => { try { require('./i18n/' + language + 'x.json'); } catch (error) { return error.code; } })();
        return [
          require(\`./i18n/\${language}.json\`).hello,
          require('~/i18n/' + language + '.json').hello,
          require(language ? './i18n/en.json' : './i18n/fr.json').hello,
          (await import(\`~/i18n/\${language}.json\`)).default.hello,
          (await import(\`./i18n/\${language}\`)).default.hello,
          require(['./parts/a.part'][0]).default,
          missing,
        ];
      },
      async contexts() {
        const parts = require.context('./parts', true, /\\.part\\.js$/);
        const lazy = require.context('~/parts', false, /\\.js$/, 'lazy');
        return [parts.keys(), parts.keys().map((key) => parts(key).default), lazy.keys(), (await lazy('./a.part.js')).default];
      },
      module: () => [isHot, module.id, __dirname, require('~/package.json').id, twice(4), wellNamed.name, Alarm['design:paramtypes'][0] === Clock],
      globals() {
        global.window = global; global.document = {}; global.name = { a: 1 }; global.status = { b: 2 }; global.top = 3; global.closed = 4;
        gc();
        return [global.name, global.status, global.top, global.closed, !process, process?.version, document.nodeType];
      },
      workers() {
        const Echo = require('nativescript-worker-loader!./echo.js');
        return Promise.all([new Echo(), new Worker(new URL('./echo.js', import.meta.url))].map(echo));
      },
    };`,
};

const shared = appOf(APP);
for (const mode of ['dev', 'build']) {
  test.describe(mode, () => {
    test.use({ ...shared, mode });
    const fact = (app, name) => app.page.evaluate((key) => facts[key](), name);

    test("the app's webpack configuration and its dependencies' are honoured, with no webpack", async ({
      app,
    }) => {
      expect(await fact(app, 'defines')).toEqual([7, 'api', 'north', 'tuned', false, 'A', [], 'boolean']);
      expect(await fact(app, 'aliases')).toEqual(['shared', undefined, 'a+b', 'live']);
      expect(await fact(app, 'env')).toEqual([
        'staging',
        'line',
        mode === 'dev' ? 'development' : 'production',
      ]);
      expect(await fact(app, 'files')).toEqual([
        'three towns',
        'notes',
        '/* kept */ .a{}',
        '.a { color : red }',
        'var tool;',
      ]);
      expect(app.warnings).toEqual([]);
      expect(await fact(app, 'forgotten')).toBe(false);
      await expect.poll(() => app.warnings.join()).toMatch(/~\/forgotten\.csv.*Add it to `files`/);
    });

    test("modules have webpack's API, and globals are the app's to set", async ({ app }) => {
      expect(await fact(app, 'computed')).toEqual([
        'bonjour',
        'bonjour',
        'hello',
        'bonjour',
        'bonjour',
        1,
        'MODULE_NOT_FOUND',
      ]);
      expect(await fact(app, 'contexts')).toEqual([
        ['./a.part.js', './deep/b.part.js'],
        [1, 2],
        ['./a.part.js'],
        1,
      ]);
      expect(await fact(app, 'module')).toEqual([
        'cold',
        './main-page.js',
        '/app',
        'org.example.sample',
        8,
        'wellNamed',
        true,
      ]);
      expect(await fact(app, 'variants')).toEqual(['android script', 'android json']);
      expect(await fact(app, 'workers')).toEqual([2, 2]);
      expect(await fact(app, 'globals')).toEqual([{ a: 1 }, { b: 2 }, 3, 4, true, undefined, 9]);
      const card = app.view('card with code');
      await expect(card).toHaveCSS('font-size', '31px');
      await expect(card).toHaveCSS('color', 'rgb(255, 0, 0)');
      await expect(card).toHaveCSS('font-weight', '700');
    });
  });
}

test('a configuration from before version 8 is read without its tools, and the rest is named', async () => {
  const app = writeApp({
    'app/main-page.js': 'console.log(SHOP);',
    'app/shops.db': 'the shipped database',
    'webpack.config.js': `const { resolve } = require('path');
      const webpack = require('webpack');
      const ns = require('nativescript-dev-webpack');
      const Copy = require('copy-webpack-plugin');
      const Obfuscator = require('webpack-obfuscator');
      module.exports = (env) => {
        if (!env.android && !env.ios) throw new Error('No platform');
        return {
          context: resolve(__dirname, env.appPath),
          output: { path: resolve(__dirname, ns.getAppPath('android', __dirname)) },
          module: { rules: [{ use: ['nativescript-dev-webpack/style-hot-loader', { loader: 'graphql-loader' }] }] },
          plugins: [
            new webpack.DefinePlugin({ SHOP: JSON.stringify('shop ' + env.shop), process: 'global.process' }),
            new Copy([{ from: { glob: '*.db' } }]),
            new ns.WatchStateLoggerPlugin(),
            new Obfuscator(),
          ],
        };
      };`,
  });
  const { code, stderr } = await nsweb('build', app, '--env.shop=twelve');
  expect(
    stderr
      .trim()
      .split('\n')
      .map((line) => line.split(' is not honoured')[0]),
  ).toEqual([
    'webpack.config.js: The build setting plugin webpack-obfuscator',
    'webpack.config.js: The build setting loader graphql-loader',
  ]);
  expect(code).toBe(0);
  expect(scriptsOf(app)).toContain('shop twelve');
  expect(scriptsOf(app)).toContain('the shipped database');
});

test("with version 5, the source folder is the entry's and not appPath", async () => {
  const app = writeApp({
    'package.json': JSON.stringify({
      main: 'src/start/main.js',
      dependencies: { '@nativescript/core': '*' },
      devDependencies: { '@nativescript/webpack': '~5.0.0' },
    }),
    'nativescript.config.js': "module.exports = { id: 'org.example.deep', appPath: 'src' };",
    'src/start/main.js': "import '~/beside'; import '../shared/above';",
    'src/start/beside.js': "console.log('beside the entry');",
    'src/shared/above.js': "console.log('above the entry');",
  });
  expect(await nsweb('build', app)).toMatchObject({ code: 0, stderr: '' });
  for (const text of ['beside the entry', 'above the entry']) expect(scriptsOf(app)).toContain(text);
});

test('a configuration that throws or exits never stops a build', async () => {
  for (const [source, cause] of [
    ["throw new Error('No signing key')", 'No signing key'],
    ['process.exit(1)', 'it ended its process'],
  ]) {
    const { code, stderr } = await nsweb('build', writeApp({ 'webpack.config.js': source }));
    expect(stderr).toMatch(new RegExp(`^webpack.config.js: .*not honoured.*${cause}`));
    expect(code).toBe(0);
  }
});

test('a site leaves out tests, mocks, drafts and keys, and outlives an interrupted build', async () => {
  const app = writeApp({
    'app/tests/x.js': "console.log('private test');",
    'app/__mocks__/api.js': "console.log('private mock');",
    'app/_draft.js': "console.log('private draft');",
    'app/assets/release.keystore': 'private key',
    'app/main-page.xml': '<Page xmlns:c="parts"><c:_card /></Page>',
    'app/parts/_card.xml': '<Label text="a named part" />',
    'app/empty.xml': '<!-- later -->',
    'platforms/web/.nsweb-a1B2c3/index.html': 'half written',
  });
  const { code, stderr } = await nsweb('build', app);
  expect(stderr).toContain('app/assets/release.keystore: This holds a private key, so it is left out');
  expect(stderr).toContain('app/empty.xml:1: This file has no element');
  expect(code).toBe(0);
  expect(scriptsOf(app)).not.toMatch(/private (test|mock|draft|key)/);
  expect(scriptsOf(app)).toContain('a named part');
  expect(readdirSync(join(app, 'platforms/web')).filter((name) => name.startsWith('.'))).toEqual([
    '.nsweb-site.json',
  ]);
});

test('what cannot be built is refused with its file, cause and remedy', async () => {
  const tailwind = {
    main: 'app/app.js',
    dependencies: { '@nativescript/core': '*' },
    devDependencies: { '@nativescript/tailwind': '2' },
  };
  const cases = [
    [
      { 'nsweb.config.js': 'module.exports = { prxy: [] };' },
      'nsweb.config.js: There is no setting "prxy". Did you mean "proxy"?',
    ],
    [
      { 'nsweb.config.ts': "export default { files: ['a', 2] };" },
      'nsweb.config.ts: "files[1]" is 2. Make it a string.',
    ],
    [
      { 'package.json': JSON.stringify(tailwind), 'app/app.css': '@tailwind utilities;' },
      '@nativescript/tailwind is listed in package.json but not installed',
    ],
    [
      { 'app/app.scss': "@import 'part';", 'app/_part.scss': "\n@import 'gone';" },
      'app/_part.scss:2: The stylesheet "gone" does not exist',
    ],
    [
      { 'app/app.css': '.a { color: red }\n'.repeat(700_000) },
      'app/app.css: This stylesheet has more than 4,000,000 characters',
    ],
    [
      { 'app/app.css': '@media (min-width: 1) {\n'.repeat(10_000) },
      'app/app.css:101: Rules are nested more than 100 deep',
    ],
    [
      { 'app/main-page.xml': `<Label text="{{ ${'a + '.repeat(9_000)}a }}" />` },
      'app/main-page.xml:1: A binding here has more than 5,000 characters',
    ],
  ];
  for (const [files, message] of cases) {
    const { code, stderr } = await nsweb('build', writeApp(files));
    expect(stderr).toContain(message);
    expect(code).toBe(1);
  }
});

test('the proxy follows a redirect among the named origins, and leaves any other to the browser', async () => {
  const api = createServer((request, response) => {
    const location = {
      '/v1/near': 'moved?a=1',
      '/far': `${origin}/v1/moved`,
      '/away': 'https://other.example/',
    }[request.url];
    response.writeHead(location ? 302 : 200, location && { location }).end(`at ${request.url}`);
  });
  await new Promise((listening) => api.listen(0, '127.0.0.1', listening));
  const origin = `http://127.0.0.1:${api.address().port}`;
  const server = await serve(['dev', writeApp(), '--proxy', origin]);
  try {
    const get = (path, options) => fetch(`${server.url}@nsweb/proxy/0/${path}`, options);
    expect(await (await get('v1/near')).text()).toBe('at /v1/moved?a=1');
    expect((await get('far')).url).toBe(`${server.url}@nsweb/proxy/0/v1/moved`);
    expect((await get('away', { redirect: 'manual' })).headers.get('location')).toBe(
      'https://other.example/',
    );
  } finally {
    server.stop();
    api.close();
  }
});
