// An app as they were written before core 7.
import { expect, test } from 'nsweb/testing';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { appOf, nsweb, writeApp } from '../support/apps.ts';
import { solidPng } from '../support/png.ts';

test.use(
  appOf({
    'package.json': JSON.stringify({
      nativescript: { id: 'org.example.old' },
      dependencies: { 'tns-core-modules': '^2.0.0', 'nativescript-theme-core': '1' },
    }),
    'node_modules/nativescript-theme-core/package.json': '{}',
    'node_modules/nativescript-theme-core/css/core.light.android.css': '.h1 { font-size: 32 }',
    'node_modules/buffer/package.json': '{}',
    'node_modules/buffer/index.js': 'exports.Buffer = { byteLength: (text) => new Blob([text]).size };',
    'app/dot.png': solidPng(3, 3),
    'app/package.json': '{ "main": "app.js" }',
    ...Object.fromEntries(
      ['android', 'ios'].map((platform) => [
        `node_modules/nativescript-dial/dial.${platform}.js`,
        `exports.Dial = class extends require('ui/label').Label { constructor() { super(); this.text = 'Plain dial'; } };
//# sourceMappingURL=dial.${platform}.js.map`,
      ]),
    ),
    'node_modules/nativescript-dial/package.json': '{ "main": "dial" }',
    'app/app.css': `@import '~nativescript-theme-core/css/core.light.css';
      @import url('~/platform.css');
      .h1 { color: blue
        margin: 3; stray words; font-style: italic }
      .kept { color: #f00 }`,
    'app/vendor.js/license': 'This is no script.',
    'app/lax.js': `function count() { this.total = (this.total || 0) + 1; return this.total; }
      function strict() { 'use strict'; return this; }
      function Pair(a) { this.Row = Array; this.rows = new this.Row(2); this.a = this.b = (0, a)}
      var key = 'text', fixed = { get size() { return 1; } }, package = 'box';
      document = { pages: 3 }; location = 'shelf'; name = { document };
      key.length = 0; (fixed || key).size = 2;
      var faults = [function () { null.x = 1; }, function () { 'use strict'; fixed.size = 3; }].filter(function (run) {
        try { run(); } catch (error) { return true; }
      });
      module.exports = [count(), count(), typeof strict(), new Pair(5).b, key, fixed.size, faults.length, 010, 09, { package }.package, name.document.pages, location];`,
    'app/app-root.xml': null,
    'app/app.js': `var application = require('application');
      application.mainModule = 'main-page';
      application.start();`,
    'app/main-page.xml': `<Page xmlns="http://schemas.nativescript.org/tns.xsd" loaded="loaded">
      <stack-layout>
        <label text="{{ facts }}" class="h1" id="facts" /><Label text="{{ answer }}" />
        <own:Badge xmlns:own="badge" text="From a folder" /><Button text="Ask" tap="ask" /><Button text="Next" tap="next" />
        <Button text="Lax" tap="lax" cssClass="{{ answer }}" /><dial:Dial xmlns:dial="nativescript-dial" />
      </stack-layout></Page>`,
    'app/main-page.js': `var observable = require('data/observable');
      var frames = require('tns-core-modules/ui/frame');
      var Model = (function (_super) {
        __extends(Model, _super);
        function Model() { return _super.call(this) || this; }
        return Model;
      })(observable.Observable);
      exports.loaded = function (args) {
        model = args.object.bindingContext = new Model();
        frames.topmost().id = 'main';
        var numbers = new (require('data/observable-array').ObservableArray)();
        numbers.push([7, 8, 9]);
        model.set('facts', [
          args.object instanceof require('ui/page').Page,
          frames.getFrameById('main') === args.object.frame,
          require('ui/enums').Visibility.collapse,
          new observable.Observable({ old: 'constructor' }).get('old'),
          require('@nativescript/core/ui/label/label').Label === require('ui/label').Label,
          require('image-source').fromFile('~/dot.png').width,
          require('platform').screen.mainScreen.widthDIPs,
          JSON.stringify(numbers.splice(0, 1).concat(numbers.length)),
          Buffer.byteLength('é'),
          Object.assign(new (require('ui/label').Label)(), { width: '57%' }).width,
          (0, require('@nativescript/core').Application.getRootView)().id,
        ].join(' '));
      };
      exports.ask = function (args) {
        args.object.page.showModal('question', 'context', function (answer) { model.set('answer', answer); }, true);
      };
      exports.lax = function (args) { model.set('answer', 'kept'); args.object.text = require('./lax').join(); };
      exports.next = function () { frames.topmost().navigate('second'); };`,
    'app/badge/package.json': '{ "main": "Badge.js" }',
    'app/badge/Badge.js': "exports.Badge = require('ui/label').Label;",
    'app/question.xml': '<Page shownModally="shown" />',
    'app/question.js': "exports.shown = function (args) { args.closeCallback('got ' + args.context); };",
    'app/second.xml': '<Page loaded="loaded"><Label text="{{ $value }}" /></Page>',
    'app/second.ts': `import { Page } from 'ui/page';
      import { word } from './mixed';
      exports.loaded = ({ object }) => { object.bindingContext = object instanceof Page && word + require('./mixed').mark; };`,
    'app/mixed.js': "import 'globals'; module.exports = { word: 'Second', mark: '!' };",
  }),
);

test('old paths, start, topmost, ES5 classes, mixed exports and positional showModal work', async ({
  app,
}) => {
  await expect(app.view({ id: 'facts' })).toHaveText(
    'true true collapse constructor true 3 390 [7,2] 2 57% main',
  );
  await expect(app.view({ id: 'facts' })).toHaveCSS('font-size', '32px');
  await app.tap('Ask');
  await expect(app.view('got context')).toBeVisible();
  await app.tap('Next');
  await expect(app.view('Second!')).toBeVisible();
  expect(app.warnings).toEqual([]);
});

test('CommonJS runs as in sloppy mode, and a plugin that is the same on both platforms as it is', async ({
  app,
}) => {
  await expect(app.view('Plain dial')).toBeVisible();
  await app.tap('Lax');
  await expect(app.view('1,2,undefined,5,text,1,2,8,9,box,3,shelf')).toHaveCSS('color', 'rgb(255, 0, 0)');
});

test('a missing import and a bad statement cost a stylesheet nothing else', async ({ app }) => {
  await expect(app.view({ id: 'facts' })).toHaveCSS('font-style', 'italic');
  await expect(app.view({ id: 'facts' })).not.toHaveCSS('color', 'rgb(0, 0, 255)');
});

test('only an app with old code downloads what serves it', async ({ appDir }) => {
  const downloads = async (folder) => {
    await nsweb('build', folder);
    const assets = join(folder, 'platforms/web/assets');
    return readdirSync(assets).some((file) =>
      readFileSync(join(assets, file), 'utf8').includes('application.start has no page'),
    );
  };
  expect(await Promise.all([appDir, writeApp()].map(downloads))).toEqual([true, false]);
});

test.describe('an app from before core 8.6', () => {
  test.use(
    appOf({
      'package.json': JSON.stringify({
        main: 'app/app.js',
        dependencies: { '@nativescript/core': '~7.1.0' },
      }),
      'App_Resources/Android/values/colors.xml':
        '<resources><color name="ns_primary">#006968</color></resources>',
      'webpack.config.js': "module.exports = { externals: ['~/credits.json'] };",
      'node_modules/words/package.json': '{ "browser": { "./data.js": false, "./disk.js": false } }',
      'node_modules/words/index.js':
        "module.exports = [require('./data.js').word, Object.keys(require('./disk')).length];",
      'node_modules/words/data.js': "exports.word = 'kept';",
      'node_modules/words/disk.js': "exports.read = require('fs').readFileSync;",
      'app/main-page.js': `globalThis.facts = [require('@nativescript/core/ui/enums').Accuracy.high, ...require('words')];
        globalThis.credits = () => require('~/credits.json');`,
      'app/main-page.xml':
        '<Page><ActionBar title="Shop" /><StackLayout><Label text="Above" height="40" /><Page><Label text="Inner" /></Page></StackLayout></Page>',
    }),
  );

  test("has its bars in its Android theme's colour", async ({ app }) => {
    await expect(app.view({ type: 'ActionBar' }).first()).toHaveCSS('background-color', 'rgb(0, 105, 104)');
  });

  test("has ui/enums, a package's file that browsers go without, and an external that fails only when required", async ({
    app,
  }) => {
    expect(await app.page.evaluate(() => facts)).toEqual([3, 'kept', 0]);
    await expect(app.page.evaluate(() => credits())).rejects.toThrow('"~/credits.json" does not exist');
  });

  test('may have a Page inside a layout', async ({ app }) => {
    const [above, inner] = await Promise.all(['Above', 'Inner'].map((text) => app.view(text).boundingBox()));
    expect(inner.y).toBeGreaterThanOrEqual(above.y + 40);
    expect(inner.height).toBeGreaterThan(0);
  });
});

test('a repository that holds only the source folder builds, and so does a stale require from before bundling', async () => {
  const sourceOnly = writeApp({
    'package.json': '{ "main": "app.js" }',
    'App_Resources/Android/app.gradle': '',
    'app.js': "require('application').start({ moduleName: 'app/main-page' });",
  });
  expect(await nsweb('build', sourceOnly)).toMatchObject({ code: 0 });
  const stale = writeApp({
    'package.json': JSON.stringify({ main: 'app/app.js', dependencies: { 'tns-core-modules': '3.4.0' } }),
    'app/app.js': "require('./bundle-config');\nrequire('application').start({ moduleName: 'main-page' });",
    'webpack.config.js': 'module.exports = {};',
    'app/app.css': "@import './gone.css';\nLabel { stray words }",
    'app/main-page.js': "exports.file = '~/data/prices.json';",
    'app/data/prices.json': '[]',
    'app/data/secrets.json': '[]',
    'app/test.js': "require('nativescript-unit-test-runner');\nconst = 1;",
    'app/bundle-config.js':
      "if (global.TNS_WEBPACK) {\n  require('bundle-entry-points');\n  require('./gone');\n}",
  });
  const { code, stderr } = await nsweb('build', stale);
  expect(stderr.trim().split('\n').sort()).toEqual([
    expect.stringMatching(/^app\/app\.css:1: The stylesheet "\.\/gone\.css" does not exist/),
    expect.stringMatching(/^app\/app\.css:2: This is not valid CSS, and is left out/),
    expect.stringMatching(/^app\/bundle-config\.js:3: The file "\.\/gone"/),
  ]);
  expect(code).toBe(0);
  const shipped = readdirSync(join(stale, 'platforms/web'), { recursive: true }).join();
  expect([shipped.includes('prices'), shipped.includes('secrets')]).toEqual([true, false]);
});
