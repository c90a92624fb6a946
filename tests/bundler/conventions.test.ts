// What apps expect of a NativeScript bundler, in one app that relies on all of it.
import { expect, test } from 'nsweb/testing';
import { appOf } from '../support/apps.ts';
import { squareFont } from '../support/font.ts';
import { solidPng } from '../support/png.ts';

const files = () => ({
  'package.json': JSON.stringify({
    name: 'conventions',
    dependencies: { '@nativescript/core': '7.0.0', 'plain-plugin': '1', 'native-plugin': '1' },
  }),
  'nativescript.config.ts': `import { NativeScriptConfig } from '@nativescript/core';
    export default { id: 'org.example.conventions', appPath: 'source', main: 'source/start.ts' } as NativeScriptConfig;`,
  'tsconfig.json': `{ // with a comment
    "compilerOptions": { "experimentalDecorators": true, "emitDecoratorMetadata": true, "baseUrl": ".", "paths": { "@lib/*": ["lib/*"] } } }`,
  '.env': 'GREETING=from env\nSECRET=never-published',
  'postcss.config.js': `module.exports = { plugins: [{ postcssPlugin: 'brand', Declaration(d) { if (d.value === 'brand') d.value = 'rgb(1, 2, 3)'; } }] };`,
  'lib/outside.ts': "export const outside = 'tsconfig paths';",

  'source/start.ts': `import { Application } from '@nativescript/core';
    import './extra.css';
    Application.run({ moduleName: 'screen' });`,
  'source/app.scss': `@use 'source/partials/colors'; @import '~plain-plugin/styles';
    StackLayout { #sass { color: colors.$look; } } #postcss { color: brand; }
    #bright { color: adjust-color(#30bcff, $lightness: 60%); }
    div, html, body { display: none; }`,
  'source/partials/_colors.android.scss': '$look: rgb(0, 100, 0);',
  'source/partials/_colors.ios.scss': '$look: rgb(0, 0, 100);',
  'source/extra.css': '#imported { color: rgb(4, 5, 6); }',
  'source/screen.css': '#beside { color: red; }',
  'source/screen.web.css': '#beside { color: rgb(7, 8, 9); }',
  'source/screen.xml': `<StackLayout xmlns:p="plain-plugin" xmlns:n="native-plugin" xmlns:own="widgets" loaded="onLoaded">
    <Label id="sass" /><Label id="bright" /><Label id="postcss" /><Label id="imported" /><Label id="beside" /><Label id="package" />
    <p:Badge /><own:card /><n:MapView><Label text="kept" /></n:MapView>
    <Label id="facts" text="{{ facts }}" /><Label id="worker" text="{{ answer }}" />
    <Image id="file" src="~/images/wide.png" stretch="none" horizontalAlignment="left" />
    <Image id="resource" src="res://logo" stretch="none" horizontalAlignment="left" />
    <Image id="icon" src="font://A" style="font-family: squares; font-size: 30" stretch="none" horizontalAlignment="left" />
    <Label id="by-file" text="AAA" style="font-family: squares; font-size: 20" horizontalAlignment="left" />
    <Label id="by-family" text="AAA" style="font-family: 'Square Test'; font-size: 20" horizontalAlignment="left" />
  </StackLayout>`,
  'source/widgets/card.android.xml': '<Label text="android card" />',
  'source/widgets/card.ios.xml': '<Label text="ios card" />',
  'source/screen.ts': `import { EventData, fromObject, View } from '@nativescript/core';
    import { outside } from '@lib/outside';
    import { scan } from 'native-plugin';
    import { Shape } from './types';
    import { web } from '~/choice/web';
    import { plain } from '@/choice/plain';
    import { look } from './choice/look';
    import { common } from './common';
    export { Shape } from './types';

    function shout(target: object, key: string, descriptor: PropertyDescriptor) {
      const method = descriptor.value;
      descriptor.value = () => method().toUpperCase();
    }
    @NativeClass()
    class Decorated {
      @shout say(shape?: Shape, event?: EventData) { return 'decorated'; }
    }

    export function onLoaded(args: EventData) {
      const facts = [outside, web, plain, look, common, new Decorated().say(), Decorated.name, process.env.GREETING, __WEB__];
      const model = fromObject({ facts: facts.join(', '), answer: '' });
      (<View>args.object).bindingContext = model;
      scan();
      const worker = new Worker('./double');
      worker.onmessage = ({ data }) => model.set('answer', data);
      worker.postMessage(21);
    }`,
  'source/types.ts': 'export interface Shape { sides: number }',
  'source/common.js': "exports.common = require('./data.json').kind;",
  'source/data.json': '{ "kind": "CommonJS" }',
  'source/double.ts': `import '@nativescript/core/globals';
    import { Color } from '@nativescript/core';
    global.onmessage = ({ data }) => global.postMessage(new Color(255, data * 2, 0, 0).r);`,
  'source/choice/web.ts': "export const web = 'lost';",
  'source/choice/web.web.ts': "export const web = 'web';",
  'source/choice/plain.ts': "export const plain = 'plain';",
  'source/choice/plain.android.ts': "export const plain = 'lost';",
  'source/choice/look.android.ts': "export const look = 'android';",
  'source/choice/look.ios.ts': "export const look = 'ios';",
  'source/never-opened.ts': "throw new Error('This module must not run');",
  'source/images/wide.png': solidPng(40, 10),
  'source/fonts/squares.ttf': squareFont('Square Test'),
  'App_Resources/Android/src/main/res/drawable-mdpi/logo.png': solidPng(5, 5),
  'App_Resources/Android/src/main/res/drawable-xxhdpi/logo.png': solidPng(60, 30),
  'App_Resources/iOS/Assets.xcassets/logo.imageset/any@2x.png': solidPng(60, 30),

  'node_modules/plain-plugin/package.json': '{ "name": "plain-plugin", "main": "index" }',
  'node_modules/plain-plugin/index.js': `const { Label } = require('@nativescript/core/ui/label');
    exports.Badge = class extends Label { constructor() { super(); this.text = 'badge'; } };`,
  'node_modules/plain-plugin/_styles.scss': '#package { color: rgb(10, 11, 12); }',
  'node_modules/native-plugin/package.json': '{ "name": "native-plugin", "main": "index" }',
  'node_modules/native-plugin/index.android.js': 'export class MapView extends android.view.View {}',
  'node_modules/native-plugin/index.ios.js': 'export class MapView extends UIView {}',
  'node_modules/@nativescript/core/package.json': '{ "name": "@nativescript/core", "main": "index.js" }',
  'node_modules/@nativescript/core/index.js': "throw new Error('The app\\'s own core must not be used');",
});

for (const [mode, look] of [
  ['dev', 'android'],
  ['build', 'ios'],
]) {
  test.describe(`${mode}, ${look} look`, () => {
    test.use({ ...appOf(files, 'çafé app '), mode, look });

    test('an app finds its modules, styles, plugins and assets', async ({ app, page }) => {
      const view = (id) => app.view({ id });
      await expect(view('facts')).toHaveText(
        `tsconfig paths, web, plain, ${look}, CommonJS, DECORATED, Decorated, from env, true`,
      );
      await expect(view('worker')).toHaveText('42');
      for (const text of ['badge', `${look} card`, 'kept']) await expect(app.view(text)).toBeVisible();

      const colors = {
        sass: look === 'ios' ? '0, 0, 100' : '0, 100, 0',
        bright: '255, 255, 255',
        postcss: '1, 2, 3',
        imported: '4, 5, 6',
        beside: '7, 8, 9',
        package: '10, 11, 12',
      };
      for (const [id, color] of Object.entries(colors))
        await expect(view(id)).toHaveCSS('color', `rgb(${color})`);

      // Each of the font's glyphs is one em square; a label has a pixel to spare.
      const sizes = {
        file: [40, 10],
        resource: look === 'ios' ? [30, 15] : [20, 10],
        icon: [30, 30],
        'by-file': [61, 20],
        'by-family': [61, 20],
      };
      for (const [id, [width, height]] of Object.entries(sizes)) {
        await expect.poll(() => view(id).boundingBox(), id).toMatchObject({ width, height });
      }
      expect(
        await view('file')
          .locator('img')
          .evaluate((image) => image.naturalWidth),
      ).toBe(40);

      expect(app.warnings.toSorted()).toEqual([
        expect.stringContaining('<MapView> has no web implementation'),
        expect.stringContaining('native-plugin.scan has no web implementation'),
      ]);
      const scripts = await page.evaluate(() =>
        Promise.all([...document.scripts].map(async ({ src }) => (await fetch(src)).text())),
      );
      expect(scripts.join()).toContain('from env');
      expect(scripts.join()).not.toContain('never-published');
    });
  });
}
