// What the Vue tests share.

/** For `test.use`: the page is served under a policy that allows no `eval` and nothing inline. */
export const forbidEval = {
  async page({ page }, use) {
    await page.route(
      ({ pathname }) => pathname === '/',
      async (route) => {
        const response = await route.fetch();
        const policy = "default-src 'self'; img-src 'self' data: blob:";
        await route.fulfill({
          response,
          headers: { ...response.headers(), 'content-security-policy': policy },
        });
      },
    );
    await use(page);
  },
};

const FRAMEWORKS = {
  vue3: {
    dependencies: { 'nativescript-vue': '*' },
    entry: "import { createApp, registerElement } from 'nativescript-vue';",
    start: 'createApp(App).start();',
  },
  vue2: {
    dependencies: { 'nativescript-vue': '*', 'nativescript-vue-template-compiler': '*' },
    entry: "import Vue from 'nativescript-vue';\nconst { registerElement } = Vue;",
    start:
      'Vue.config.silent = false;\nVue.config.suppressRenderLogs = true;\nnew Vue({ render: (h) => h(App) }).$start();',
  },
};

/** The files of an app whose root is `App.vue`, which `files` must give. `setup` runs before it starts. */
export function vueApp(version, files, { setup = '', packages = {} } = {}) {
  const { dependencies, entry, start } = FRAMEWORKS[version];
  return {
    'package.json': JSON.stringify({
      main: 'app/app.js',
      dependencies: { '@nativescript/core': '*', ...dependencies, ...packages },
    }),
    'app/app.js': [entry, "import App from './App';", setup, start].join('\n'),
    ...files,
  };
}

export function isShown(app, text) {
  return app.view(text).filter({ visible: true });
}

export async function open(app, screen) {
  await app.tap(isShown(app, screen));
}
