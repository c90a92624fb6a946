// The setting `urls` in a Vue app: components by their names, and vue-router's own URLs.
import { expect, test } from 'nsweb/testing';
import { appOn } from '../support/installs.ts';
import { vueApp } from './vue-support.ts';

const ROUTES = `
  const screen = (text) => ({ render: (create) => (typeof create === 'function' ? create('Label', { attrs: { text } }) : h('Label', { text })) });
  const routes = ['/', '/news', '/login', '/private'].map((path) => ({ path, component: screen('at ' + path) }));`;
const GUARD = `router.beforeEach((to, _from, next) => (to.path === '/private' ? next('/login') : next()));
  router.push('/');
  global.router = router;`;
const ROUTERS = {
  vue3: `import { h } from 'nativescript-vue'; import { createMemoryHistory, createRouter } from 'vue-router'; ${ROUTES}
    export const router = createRouter({ history: createMemoryHistory(), routes }); ${GUARD}`,
  vue2: `import Vue from 'nativescript-vue'; import VueRouter from 'vue-router'; Vue.use(VueRouter); ${ROUTES}
    export const router = new VueRouter({ routes }); ${GUARD}`,
};

for (const version of ['vue3', 'vue2']) {
  // One bundle, which has a router only when its address asks for one.
  const files = vueApp(
    version,
    {
      'nsweb.config.js': "module.exports = { urls: { pages: { 'pages/Item': { number: 'number' } } } };",
      'app/router.js': ROUTERS[version],
      'app/App.vue': `<template><Frame><Page>
          <GridLayout v-if="isRouted"><router-view /></GridLayout><Button v-else text="Open" @tap="open" />
        </Page></Frame></template>
        <script>import Item from './pages/Item.vue';
        export default {
          data: () => ({ isRouted: !!location.search }),
          methods: { open() { this.$navigateTo(Item, { props: { number: 4 } }); } },
        };</script>`,
      'app/pages/Item.vue': `<template><Page><Label :text="'item ' + number" /></Page></template>
        <script>export default { props: ['number'] };</script>`,
    },
    {
      packages: { 'vue-router': '*' },
      setup: "const router = location.search ? require('./router').router : undefined;",
    },
  );
  files['app/app.js'] = files['app/app.js']
    .replace('(App)', '(App).use(router ?? {install() {}})')
    .replace('h(App).use(router ?? {install() {}})', 'h(App), router');

  test.describe(version, () => {
    test.use({ ...appOn(version, files), mode: 'build' });

    test('a component has an address, which a reload and a link open', async ({ app, page, appUrl }) => {
      await app.tap('Open');
      await expect(page).toHaveURL(/#\/pages\/Item\?number=4$/);
      await page.reload();
      await expect(app.view('item 4')).toBeVisible();
      await page.goto('about:blank');
      await app.open(`${appUrl}#/pages/Item?number=9`);
      await expect(app.view('item 9')).toBeVisible();
      await app.pressBack();
      await expect(app.view('Open')).toBeVisible();
    });

    test('vue-router shows its URL, answers Back and Forward, and guards a link', async ({
      app,
      page,
      appUrl,
    }) => {
      const expectAt = async (path) => {
        await expect(app.view(`at ${path}`)).toBeVisible();
        await app.settle();
        await expect(page).toHaveURL(new RegExp(`#${path}$`));
      };
      await app.open(`${appUrl}?routed`);
      await page.evaluate(() => void router.push('/news'));
      await expectAt('/news');
      await page.goBack();
      await expectAt('/');
      await page.goForward();
      await expectAt('/news');
      await page.reload();
      await expectAt('/news');
      await app.settle();
      await app.pressBack();
      await expectAt('/');
      await app.open(`${appUrl}?linked#/private`);
      await expectAt('/login');
      await app.open(`${appUrl}?stale#/gone`);
      await expectAt('/');
      expect(app.warnings.join()).toContain('The address names /gone');
    });
  });
}
