// @nativescript/tailwind with no configuration but Tailwind's own. Each install has one of its two versions.
import { expect, test } from 'nsweb/testing';
import { appOn } from '../support/installs.ts';
import { vueApp } from './vue-support.ts';

const packages = { '@nativescript/tailwind': '*', tailwindcss: '*' };
const PAGE = `<Page><StackLayout class="p-4">
  <Label text="utilities" class="w-32 rounded-lg bg-[#102030] text-2xl text-white" />
  <Label text="applied" class="applied" />
</StackLayout></Page>`;

const VERSIONS = {
  3: {
    install: 'vue2',
    sheet: '@tailwind base;\n@tailwind components;\n@tailwind utilities;',
    reference: '',
    files: {
      // By name, as webpack's loader allows. There too, what is added anyway takes the place of the first.
      'postcss.config.js':
        "module.exports = { plugins: [['tailwindcss', { config: './gone.js' }], 'postcss-nested'] };",
      'tailwind.config.js':
        "module.exports = { content: ['./app/**/*.{xml,vue}'], corePlugins: { preflight: false } };",
    },
  },
  4: { install: 'vue3', sheet: "@import 'tailwindcss';", reference: "@reference './app.css';", files: {} },
};
const APPLIED = '.applied { @apply text-xl font-bold; }';

for (const [version, { install, sheet, reference, files }] of Object.entries(VERSIONS)) {
  const APPS = {
    Core: {
      'package.json': JSON.stringify({
        main: 'app/app.js',
        dependencies: { '@nativescript/core': '*', ...packages },
      }),
      'app/main-page.xml': PAGE,
      'app/app.css': `${sheet}\n${APPLIED}`,
    },
    Vue: vueApp(
      install,
      {
        'app/App.vue': `<template><Frame>${PAGE}</Frame></template>\n<style scoped>${reference}\n${APPLIED}</style>`,
        'app/app.css': sheet,
      },
      { packages },
    ),
  };

  for (const [flavour, own] of Object.entries(APPS)) {
    test.describe(`Tailwind ${version}, ${flavour}`, () => {
      test.use({ ...appOn(install, { ...files, ...own }), mode: flavour === 'Core' ? 'build' : 'dev' });

      test('utilities and @apply reach the views', async ({ app }) => {
        const label = app.view('utilities');
        await expect(label).toHaveCSS('background-color', 'rgb(16, 32, 48)');
        await expect(label).toHaveCSS('color', 'rgb(255, 255, 255)');
        await expect(label).toHaveCSS('font-size', '24px');
        expect(await label.boundingBox()).toMatchObject({ width: 128 });
        await expect(app.view('applied')).toHaveCSS('font-size', '20px');
        await expect(app.view('applied')).toHaveCSS('font-weight', '700');
        expect(await app.view('applied').boundingBox()).toMatchObject({ x: 16 });
        expect(app.warnings).toEqual([]);
      });
    });
  }
}
