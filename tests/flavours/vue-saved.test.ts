// A saved component is shown without a reload.
import { expect, test } from 'nsweb/testing';
import { writeFiles } from '../support/apps.ts';
import { appOn } from '../support/installs.ts';
import { isShown, vueApp } from './vue-support.ts';

const root = (text) => `<template>
  <Frame><Page><Button text="${text}" @tap="$navigateTo(second())" /></Page></Frame>
</template>
<script>
import Second from './Second.vue';
export default { methods: { second: () => Second } };
</script>`;

const second = ({ word = 'Count', size = 21, step = 1, tag = 'Button' } = {}) => `<template>
  <Page><StackLayout><${tag} :text="'${word} ' + count" class="count" @tap="add" /></StackLayout></Page>
</template>
<script>
export default { data: () => ({ count: 0 }), methods: { add() { this.count += ${step}; } } };
</script>
<style scoped>.count { font-size: ${size}; }</style>`;

for (const version of ['vue3', 'vue2']) {
  test.describe(version, () => {
    test.use(appOn(version, vueApp(version, { 'app/App.vue': root('Open'), 'app/Second.vue': second() })));

    test('a saved template or style keeps the data and the navigation stack', async ({ app, appDir }) => {
      await app.tap('Open');
      await app.tap('Count 0');
      writeFiles(appDir, { 'app/Second.vue': second({ word: 'Sum', size: 33, tag: 'Label' }) });
      await expect(app.view('Sum 1')).toHaveCSS('font-size', '33px');
      writeFiles(appDir, { 'app/App.vue': root('Again') });
      await app.pressBack();
      await app.tap('Again');
      await app.tap('Sum 0');
      await expect(app.view('Sum 1')).toBeVisible();

      // Vue 3 makes the page anew, where it is. Vue 2 reloads the app.
      writeFiles(appDir, { 'app/Second.vue': second({ step: 5 }) });
      if (version === 'vue2') await app.tap(isShown(app, 'Again'));
      await app.tap(isShown(app, 'Count 0'));
      await expect(app.view('Count 5')).toHaveCSS('font-size', '21px');
      await app.pressBack();
      await expect(app.view('Again')).toBeVisible();
    });
  });
}
