// What the renderers of Svelte, React and Solid are given: the look, stubs, and a document apart from the page's.
import { expect, test } from 'nsweb/testing';
import { appOn } from '../support/installs.ts';

const SHARED = {
  'app/node_modules/radar/package.json': '{}',
  'app/node_modules/radar/index.android.js': 'exports.Radar = com.example.Radar;',
  'app/node_modules/radar/index.ios.js': 'exports.Radar = EXRadar;',
  'app/node_modules/for-browsers/index.js':
    'export const kind = () => document.body.tagName + typeof window.innerWidth;',
  'app/word.android.ts': "export const word: string = 'android file';",
  'app/word.ios.ts': "export const word: string = 'ios file';",
};

const IMPORTS = "import { kind } from 'for-browsers'; import { word } from './word';";
const MARKUP = `<stackLayout>
  <label text={word} />
  <label android:text="android attribute" ios:text="ios attribute" />
  <label web:text="web attribute" ios:text="ios attribute" />
  <label text={kind()} />
  <unheardOf><label text="in the unknown" /></unheardOf>
  <radar><label text="in the plugin" /></radar>
</stackLayout>`;

const APPS = {
  svelte: {
    'app/app.js': `import { svelteNativeNoFrame } from '@nativescript-community/svelte-native';
import { registerNativeViewElement } from '@nativescript-community/svelte-native/dom';
import App from './App';
registerNativeViewElement('radar', () => require('radar').Radar);
svelteNativeNoFrame(App, {});`,
    'app/App.svelte': `<script>${IMPORTS}</script>${MARKUP}`,
  },
  react: {
    'app/app.js': `import { registerElement, start } from 'react-nativescript';
import { app } from './views';
registerElement('radar', () => require('radar').Radar);
start(app);`,
    'app/views.jsx': `${IMPORTS} export const app = ${MARKUP};`,
  },
  solid: {
    'app/app.js': `import { render } from '@nativescript-community/solid-js';
import { Application } from '@nativescript/core';
import { registerElement } from 'dominative';
${IMPORTS}
registerElement('radar', require('radar').Radar);
render(() => ${MARKUP.replaceAll('stackLayout', 'stacklayout')}, document.body);
Application.run({ create: () => document });`,
  },
};

for (const [name, files] of Object.entries(APPS)) {
  test.describe(name, () => {
    test.use({ ...appOn(name, { ...SHARED, ...files }), look: 'ios' });

    test('the look chooses files and attributes, unknown elements keep their children, and a library finds the page', async ({
      app,
    }) => {
      await expect(app.view({ type: 'Label' })).toHaveText([
        'ios file',
        'ios attribute',
        'web attribute',
        'BODYnumber',
        'in the unknown',
        'in the plugin',
      ]);
      expect(app.warnings.filter((text) => text.startsWith('[nsweb]')).toSorted()).toEqual([
        expect.stringContaining('<radar> has no web implementation'),
        expect.stringContaining('<unheardOf> has no web implementation'),
      ]);
    });
  });
}
