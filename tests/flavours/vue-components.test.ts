// What a .vue file may hold, and what is said when it is wrong.
import { expect, test } from 'nsweb/testing';
import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { nsweb, writeApp, writeFiles } from '../support/apps.ts';
import { appOn, installed, writeAppOn } from '../support/installs.ts';
import { forbidEval, isShown, vueApp } from './vue-support.ts';

const FILES = {
  'app/App.vue': `<template>
  <Frame><Page><StackLayout class="all">
    <Label text="outer" class="mark" />
    <Inner />
    <StackLayout><android><Label text="android block" /></android><ios><Label text="ios block" /></ios></StackLayout>
    <StackLayout><android><Label text="replaced" /></android><ios><Label text="replaced" /></ios><web><Label text="web block" /></web></StackLayout>
    <Label android:text="android attribute" :ios:text="word + ' attribute'" text="plain attribute" />
    <Label web:text="web attribute" android:text="replaced" ios:text="replaced" />
    <Drawn /><component :is="'search-bar'" hint="named in a string" /><Variant /><Split />
    <Carousel><Label text="in an unknown element" /></Carousel>
    <Radar><Label text="in a native element" /></Radar>
    <BottomNavigation height="160">
      <TabStrip><TabStripItem title="One" /><TabStripItem title="Two" /></TabStrip>
      <TabContentItem><Label text="first tab" /></TabContentItem>
      <TabContentItem><Label text="second tab" /></TabContentItem>
    </BottomNavigation>
  </StackLayout></Page></Frame>
</template>
<script lang="ts">
import Drawn from './drawn';
import Inner, { type Word } from '~/Inner.vue';
import Split from './split/Split.vue';
import Variant from './Variant';
const word: Word = 'ios';
export default { components: { Drawn, Inner, Split, Variant }, data: () => ({ word }) };
</script>
<style scoped lang="scss">
@use 'sizes';
.mark { font-size: sizes.$large; }
.all ::v-deep .deep { color: rgb(4, 5, 6); }
</style>
<style>.mark { color: rgb(1, 2, 3); }</style>`,
  'app/_sizes.scss': '$large: 31;',
  'app/Inner.vue': `<template><StackLayout><Label text="inner" class="mark" /><Label text="deep" class="deep" /></StackLayout></template>
<script lang="ts">export type Word = string; export default {};</script>`,
  'app/Variant.android.vue': '<template><Label text="android file" /></template>',
  'app/Variant.ios.vue': '<template><Label text="ios file" /></template>',
  'app/split/Split.vue':
    '<template src="./split.html"></template><script src="./split.js"></script><style scoped src="./split.scss"></style>',
  'app/split/split.html': '<Label :text="text" />',
  'app/split/split.js': "export default { data: () => ({ text: 'three files' }) };",
  'app/split/split.scss': '$size: 27; Label { font-size: $size; }',
  'app/unreached.js': "import './missing'; this is no script",
  'app/Unreached.vue': '<template><Label></template>',
  'app/node_modules/radar/package.json': '{}',
  'app/node_modules/radar/index.android.js': 'exports.Radar = com.example.Radar;',
  'app/node_modules/radar/index.ios.js': 'exports.Radar = EXRadar;',
};
const DRAWN = {
  vue3: "import { h } from 'vue'; export default { render: () => h('Label', { 'android:text': 'android h', 'ios:text': 'ios h' }) };",
  vue2: "export default { render: (h) => h('Label', { attrs: { 'android:text': 'android h', 'ios:text': 'ios h' } }) };",
};
const setup = `registerElement('Radar', () => require('radar').Radar);`;

for (const [version, look] of [
  ['vue3', 'ios'],
  ['vue2', 'android'],
]) {
  test.describe(`${version}, ${look}`, () => {
    const files = vueApp(version, { ...FILES, 'app/drawn.js': DRAWN[version] }, { setup });
    test.use({ ...appOn(version, files), ...forbidEval, look, mode: 'build' });

    test('styles, platform blocks, split files and missing elements, with unreached files left out', async ({
      app,
      page,
    }) => {
      await expect(app.view('outer')).toHaveCSS('font-size', '31px');
      await expect(app.view('inner')).not.toHaveCSS('font-size', '31px');
      await expect(app.view('inner')).toHaveCSS('color', 'rgb(1, 2, 3)');
      await expect(app.view('deep')).toHaveCSS('color', 'rgb(4, 5, 6)');
      await expect(app.view('three files')).toHaveCSS('font-size', '27px');

      await expect(page.getByText(/^(android|ios|web|plain|replaced)/)).toHaveText([
        `${look} block`,
        'web block',
        `${look} attribute`,
        'web attribute',
        `${look} h`,
        `${look} file`,
      ]);

      await expect(page.getByPlaceholder('named in a string')).toBeVisible();
      const script = await page.evaluate(async () => (await fetch(document.scripts[0].src)).text());
      expect(['SearchBarBase', 'HtmlViewBase'].map((widget) => script.includes(widget))).toEqual([
        true,
        false,
      ]);

      await expect(app.view('in an unknown element')).toBeVisible();
      await expect(app.view('in a native element')).toBeVisible();
      expect(app.warnings).toEqual([
        expect.stringMatching(/<Carousel> has no web implementation/i),
        expect.stringMatching(/<Radar> has no web implementation/i),
      ]);

      await app.tap(page.getByRole('tab', { name: 'Two' }));
      await expect(isShown(app, 'second tab')).toBeInViewport();
    });
  });

  test(`${version}: a fault in a component is told by file and line`, async () => {
    for (const [source, message] of [
      [
        '<template>\n<Page>\n<Label :text="a +" />\n</Page>\n</template>',
        /app\/App\.vue:3: Vue could not compile/,
      ],
      [
        '<template><Page /></template>\n<style lang="scss">\n\n.a { top: $no; }</style>',
        /app\/App\.vue:4: Sass could not/,
      ],
      [
        "<template><Page /></template>\n<script>\nimport './gone';\nexport default {};</script>",
        /app\/App\.vue:3: The file "\.\/gone" does not/,
      ],
    ]) {
      const { code, stderr } = await nsweb(
        'build',
        writeAppOn(version, vueApp(version, { 'app/App.vue': source })),
      );
      expect(stderr).toMatch(message);
      expect(code).toBe(1);
    }
  });
}

test("nsweb check knows that an element's nativeView is core's view", async () => {
  const script = 'el.nativeView.focus();\nel.nativeView.nativeView.setElevation(2);';
  const app = writeAppOn('vue3', vueApp('vue3', { 'app/App.vue': `<script>\n${script}\n</script>` }));
  const { findings } = JSON.parse((await nsweb('check', app, '--json')).stdout);
  expect(findings).toMatchObject([{ file: 'app/App.vue', line: 3 }]);
});

test('a Vue 2 app without its compiler is given the command that installs it', async () => {
  const dependencies = { '@nativescript/core': '*', 'nativescript-vue': '*' };
  const app = writeFiles(writeApp(), {
    'package.json': JSON.stringify({ main: 'app/app.js', dependencies }),
  });
  cpSync(join(installed('vue2'), 'nativescript-vue'), join(app, 'node_modules/nativescript-vue'), {
    recursive: true,
  });
  const { code, stderr } = await nsweb('build', app);
  expect(stderr).toContain('Run "npm install --save-dev nativescript-vue-template-compiler@2.9.3"');
  expect(code).toBe(1);
});

test('a build ends although the compiler listens on a MessageChannel, as those of Vue 2.5 do', async () => {
  const compiler = 'nativescript-vue-template-compiler';
  const app = writeFiles(writeApp(), {
    ...vueApp('vue2', { 'app/App.vue': '<template><Label text="old" /></template>' }),
    [`node_modules/${compiler}/package.json`]: JSON.stringify({ name: compiler, version: '2.0.2' }),
    [`node_modules/${compiler}/index.js`]: `
      if (typeof MessageChannel !== 'undefined') new MessageChannel().port1.onmessage = () => {};
      module.exports = require(${JSON.stringify(join(installed('vue2'), compiler))});`,
  });
  symlinkSync(
    join(installed('vue2'), 'nativescript-vue'),
    join(app, 'node_modules/nativescript-vue'),
    'junction',
  );
  expect(await nsweb('build', app)).toMatchObject({ code: 0 });
});

test.describe('ui-drawer in Vue 2', () => {
  const root = `<template>
    <Drawer ref="drawer">
      <Label ~rightDrawer text="menu" width="200" backgroundColor="white" />
      <Frame ~mainContent><Page><Button text="open" @tap="$refs.drawer.open()" /></Page></Frame>
    </Drawer>
  </template>`;
  const setup = "Vue.use(require('@nativescript-community/ui-drawer/vue').default);";
  test.use(appOn('vue2', vueApp('vue2', { 'app/App.vue': root }, { setup })));

  test('opens through its wrapper, and closes by a tap on the backdrop', async ({ app }) => {
    await app.tap('open');
    expect(await app.view('menu').boundingBox()).toMatchObject({ x: 190, width: 200 });
    await app.tap({ x: 50, y: 400 });
    await expect(app.view('menu')).toBeHidden();
    expect(app.warnings).toEqual([]);
  });
});
