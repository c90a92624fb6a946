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
    'app/dot.png': solidPng(3, 3),
    'app/package.json': '{ "main": "app.js" }',
    'app/app.css': "@import '~nativescript-theme-core/css/core.light.css';",
    'app/app-root.xml': null,
    'app/app.js': `var application = require('application');
      application.mainModule = 'main-page';
      application.start();`,
    'app/main-page.xml': `<Page xmlns="http://schemas.nativescript.org/tns.xsd" loaded="loaded">
      <stack-layout>
        <label text="{{ facts }}" class="h1" id="facts" /><Label text="{{ answer }}" />
        <own:Badge xmlns:own="badge" text="From a folder" /><Button text="Ask" tap="ask" /><Button text="Next" tap="next" />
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
        ].join(' '));
      };
      exports.ask = function (args) {
        args.object.page.showModal('question', 'context', function (answer) { model.set('answer', answer); }, true);
      };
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
  await expect(app.view({ id: 'facts' })).toHaveText('true true collapse constructor true 3 390 [7,2]');
  await expect(app.view({ id: 'facts' })).toHaveCSS('font-size', '32px');
  await app.tap('Ask');
  await expect(app.view('got context')).toBeVisible();
  await app.tap('Next');
  await expect(app.view('Second!')).toBeVisible();
  expect(app.warnings).toEqual([]);
});

test('only an app with old code carries what serves it', async ({ appDir }) => {
  const carries = async (folder) => {
    await nsweb('build', folder);
    const assets = join(folder, 'platforms/web/assets');
    return readdirSync(assets).some((file) =>
      readFileSync(join(assets, file), 'utf8').includes('application.start has no page'),
    );
  };
  expect(await Promise.all([appDir, writeApp()].map(carries))).toEqual([true, false]);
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
      'app/main-page.xml':
        '<Page><ActionBar title="Shop" /><StackLayout><Label text="Above" height="40" /><Page><Label text="Inner" /></Page></StackLayout></Page>',
    }),
  );

  test("has its bars in its Android theme's colour", async ({ app }) => {
    await expect(app.view({ type: 'ActionBar' }).first()).toHaveCSS('background-color', 'rgb(0, 105, 104)');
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
    'app/bundle-config.js':
      "if (global.TNS_WEBPACK) {\n  require('bundle-entry-points');\n  require('./gone');\n}",
  });
  expect(await nsweb('build', stale)).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/^app\/bundle-config\.js:3: The file "\.\/gone"/),
  });
});
