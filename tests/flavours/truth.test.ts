// In every flavour: an error fails the test and names its line, a saved file shows, and a fixed app carries on.
import { expect, test } from 'nsweb/testing';
import { describeError } from '../../dist/testing/errors.js';
import { appOf, writeFiles } from '../support/apps.ts';
import { appOn } from '../support/installs.ts';
import { onPackedPackage } from '../support/packed.ts';
import { vueApp } from './vue-support.ts';

test.use(onPackedPackage);

const listing = (main, dependencies) =>
  JSON.stringify({ main, dependencies: { '@nativescript/core': '*', ...dependencies } });

const PAY = "throw new Error('unpaid');";
const SEND = "await null; throw new Error('unsent');";
/** What is drawn once Break has been tapped. It throws until it is fixed. */
const BROKEN = 'user.profile.name';
const FIXED = "'Fixed'";

const vue = (version) => ({
  install: version,
  file: 'app/App.vue',
  others: vueApp(version, {}),
  source: `<script>
    import { word } from './word';
    export default {
      data: () => ({ word, user: null }),
      methods: {
        pay() { ${PAY} },
        async send() { ${SEND} },
      },
    };
    </script>
    <template><Frame><Page><StackLayout>
      <Label :text="word" /><Button text="Pay" @tap="pay" /><Button text="Send" @tap="send" />
      <Button text="Break" @tap="user = {}" />
      <Label v-if="user" :text="${BROKEN}" />
    </StackLayout></Page></Frame></template>`,
});

const ANGULAR_SOURCE = (standalone) => `import { Component, NO_ERRORS_SCHEMA } from '@angular/core';
  import { word } from './word';
  @Component({ selector: 'ns-app', ${standalone} template: \`<StackLayout>
    <Label [text]="word"></Label><Button text="Pay" (tap)="pay()"></Button><Button text="Send" (tap)="send()"></Button>
    <Button text="Break" (tap)="user = {}"></Button>
    <Label [text]="user ? ${standalone ? BROKEN : 'name()'} : ''"></Label></StackLayout>\` })
  export class Root {
    word = word;
    user: any;
    ${standalone ? '' : `name() { const { user } = this; return ${BROKEN}; }`}
    pay() { ${PAY} }
    async send() { ${SEND} }
  }`;

const FLAVOURS = {
  core: {
    file: 'app/main-page.js',
    others: {
      'app/main-page.xml': `<Page loaded="onLoaded"><StackLayout><Label id="word" /><Button text="Pay" tap="pay" />
        <Button text="Send" tap="send" /><Button text="Break" tap="show" /></StackLayout></Page>`,
    },
    source: `import { word } from './word';
      const user = {};
      export const onLoaded = ({ object }) => (object.getViewById('word').text = word);
      export function pay() { ${PAY} }
      export async function send() { ${SEND} }
      export const show = ({ object }) => (object.text = ${BROKEN});`,
  },
  vue2: vue('vue2'),
  vue3: vue('vue3'),
  angular: {
    install: 'angular',
    file: 'app/root.ts',
    others: {
      'package.json': listing('app/main.ts', { '@nativescript/angular': '*', '@angular/core': '21' }),
      'app/polyfills.ts': "import '@nativescript/angular/polyfills';",
      'app/main.ts': `import { provideZonelessChangeDetection } from '@angular/core';
        import { bootstrapApplication, runNativeScriptAngularApp } from '@nativescript/angular';
        import { Root } from './root';
        runNativeScriptAngularApp({ appModuleBootstrap: () => bootstrapApplication(Root, { providers: [provideZonelessChangeDetection()] }) });`,
    },
    source: ANGULAR_SOURCE('schemas: [NO_ERRORS_SCHEMA],'),
  },
  'the bundled Angular': {
    file: 'app/root.ts',
    others: {
      'package.json': listing('app/main.ts', {
        'nativescript-angular': '~5.3.0',
        '@angular/core': '~5.2.0',
        rxjs: '~5.5.0',
      }),
      'app/main.ts': `import { NgModule, NO_ERRORS_SCHEMA } from '@angular/core';
        import { NativeScriptModule, platformNativeScriptDynamic } from 'nativescript-angular';
        import 'rxjs/Rx';
        import { Root } from './root';
        @NgModule({ bootstrap: [Root], declarations: [Root], imports: [NativeScriptModule], schemas: [NO_ERRORS_SCHEMA] })
        class AppModule {}
        platformNativeScriptDynamic().bootstrapModule(AppModule);`,
    },
    source: ANGULAR_SOURCE(''),
  },
  svelte: {
    install: 'svelte',
    file: 'app/App.svelte',
    others: {
      'app/app.js': `import { svelteNativeNoFrame } from '@nativescript-community/svelte-native';
        import App from './App';
        svelteNativeNoFrame(App, {});`,
    },
    source: `<script>
      import { word } from './word';
      let user;
      function pay() { ${PAY} }
      async function send() { ${SEND} }
      </script>
      <stackLayout><label text={word} /><button text="Pay" on:tap={pay} /><button text="Send" on:tap={send} />
      <button text="Break" on:tap={() => (user = {})} />
      {#if user}<label text={${BROKEN}} />{/if}</stackLayout>`,
  },
  react: {
    install: 'react',
    file: 'app/Root.jsx',
    others: {
      'app/app.js': `import { createElement } from 'react';
        import { start } from 'react-nativescript';
        import { Root } from './Root';
        start(createElement(Root));`,
    },
    source: `import { useState } from 'react';
      import { word } from './word';
      function pay() { ${PAY} }
      async function send() { ${SEND} }
      export function Root() {
        const [user, setUser] = useState();
        return <stackLayout><label text={word} /><button text="Pay" onTap={pay} /><button text="Send" onTap={send} />
          <button text="Break" onTap={() => setUser({})} />
          {user && <label text={${BROKEN}} />}</stackLayout>;
      }`,
  },
  solid: {
    install: 'solid',
    file: 'app/Root.jsx',
    others: {
      'app/app.js': `import { render } from '@nativescript-community/solid-js';
        import { Application } from '@nativescript/core';
        import { Root } from './Root';
        render(Root, document.body);
        Application.run({ create: () => document });`,
    },
    source: `import { createSignal, For } from 'solid-js';
      import { word } from './word';
      function pay() { ${PAY} }
      async function send() { ${SEND} }
      export function Root() {
        const [users, setUsers] = createSignal([]);
        return <stacklayout><label text={word} /><button text="Pay" on:tap={pay} /><button text="Send" on:tap={send} />
          <button text="Break" on:tap={() => setUsers([{}])} />
          <For each={users()}>{(user) => <label text={${BROKEN}} />}</For></stacklayout>;
      }`,
  },
};

const wordOf = (word) => ({ 'app/word.ts': `export const word: string = '${word}';` });

for (const [name, { install, file, others, source }] of Object.entries(FLAVOURS)) {
  const files = { ...others, ...wordOf('one'), [file]: source };
  const placeOf = (code) => new RegExp(`${file}:${source.split(code)[0].split('\n').length}\\b`);

  /** Takes the errors, which would otherwise fail the test. */
  async function expectErrors({ app, appDir, page }) {
    for (const [button, code, message] of [
      ['Pay', PAY, 'unpaid'],
      ['Send', SEND, 'unsent'],
      ['Break', BROKEN, "reading 'name'"],
    ]) {
      await page.keyboard.press('Escape');
      await app.tap(button);
      await expect.poll(() => app.errors.map(String).join(), button).toContain(message);
      expect(await describeError(page, appDir, app.errors[0])).toMatch(placeOf(code));
      await app.settle();
      app.errors.length = 0;
    }
  }

  test.describe(name, () => {
    // The second test saves files, so the build is made first.
    test.describe.configure({ mode: 'default', timeout: 120_000 });
    test.use(install ? appOn(install, files) : appOf(files));

    test.describe(() => {
      test.use({ mode: 'build' });
      test('in a build, an error in a handler, a promise or a template names its line', ({
        app,
        appDir,
        page,
      }) => expectErrors({ app, appDir, page }));
    });

    test('in development they do too, the fixed app carries on, and a saved helper shows', async ({
      app,
      appDir,
      page,
    }) => {
      await expectErrors({ app, appDir, page });
      const reloaded = page.waitForEvent('load');
      writeFiles(appDir, { [file]: source.replace(BROKEN, FIXED) });
      await reloaded;
      await app.tap('Break');
      await expect(app.view('Fixed')).toBeVisible();
      await expect(page.getByRole('alertdialog')).toHaveCount(0);
      writeFiles(appDir, wordOf('two'));
      await expect(app.view('two')).toBeVisible({ timeout: 30_000 });
    });
  });
}

test.describe(() => {
  // After such a modal, nativescript-vue 2 takes the closed modal's Frame for the default one.
  const files = vueApp('vue2', {
    'app/App.vue': `<template><Frame><Page><StackLayout>
      <Button text="Ask" @tap="$showModal(sheet)" /><Button text="Go" @tap="$navigateTo(next)" />
      </StackLayout></Page></Frame></template>
      <script>export default { data: () => ({
        sheet: { template: '<Frame><Page><Button text="Shut" @tap="$modal.close()" /></Page></Frame>' },
        next: { template: '<Page />' },
      }) };</script>`,
  });
  test.use(appOn('vue2', files));

  test("a framework's own error is not blamed on a native API", async ({ app }) => {
    for (const button of ['Ask', 'Shut', 'Go']) await app.tap(button);
    await expect.poll(() => app.errors.map(String).join()).toContain('navigate is not a function');
    expect(app.warnings.join()).not.toContain('no web implementation');
    app.errors.length = 0;
  });
});
