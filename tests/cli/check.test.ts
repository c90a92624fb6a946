import { expect, test } from 'nsweb/testing';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMMAND, nsweb, ROOT, run, writeApp } from '../support/apps.ts';
import { writeAppOn } from '../support/installs.ts';
import { scratchFolder } from '../support/templates.ts';

const listing = (dependencies) =>
  JSON.stringify({ main: 'app/app.js', dependencies: { '@nativescript/core': '*', ...dependencies } });
const findingsOf = async (app) =>
  JSON.parse((await nsweb('check', app, '--json')).stdout).findings.map(
    ({ file, line, kind, name }) => `${file}:${line} ${kind} ${name}`,
  );
const pageTo = (title, next, more = '') =>
  `<Page><ActionBar title="${title}" /><StackLayout>${more}<Button text="To ${next}" tap="go" /></StackLayout></Page>`;
const goTo = (page) => `exports.go = ({ object }) => object.page.frame.navigate('${page}');`;

test("check follows a plugin's dependencies and native objects in variables, and names build settings", async () => {
  const app = writeApp({
    'node_modules/nativescript-sketch/package.json': '{ "dependencies": { "nativescript-brush": "1" } }',
    'node_modules/nativescript-brush/package.json': '{}',
    'node_modules/nativescript-brush/index.android.js': '',
    'webpack.config.js': "module.exports = { module: { rules: [{ loader: 'graphql-loader' }] } };",
    'app/tests/mock.js': 'android.util.Log.d();',
    'app/main-page.js': `import 'nativescript-sketch';
      export function onLoaded({ object }) {
        const native = object.android;
        if (native) native.setElevation(2);
        native.setAlpha(1);
      }`,
  });
  expect(await findingsOf(app)).toEqual([
    'app/main-page.js:1 plugin nativescript-brush',
    'app/main-page.js:5 native API object.android.setAlpha',
    'webpack.config.js:1 build setting loader graphql-loader',
  ]);
});

test("check reads every flavour's templates", async () => {
  const react = writeAppOn('react', {
    'package.json': listing({ 'react-nativescript': '*', react: '*' }),
    'app/Home.tsx':
      'const Row = () => <label />;\nexport default () => <stackLayout><Row /><gauje /></stackLayout>;',
  });
  expect(await findingsOf(react)).toEqual(['app/Home.tsx:2 element <gauje>']);
  const svelte = writeAppOn('svelte', {
    'package.json': listing({ '@nativescript-community/svelte-native': '*', svelte: '*' }),
    'app/Home.svelte':
      '<script>import Row from "./Row.svelte";</script>\n<page><svelte:self /><Row /><gauje /></page>',
  });
  expect(await findingsOf(svelte)).toEqual(['app/Home.svelte:2 element <gauje>']);
  const vue = writeAppOn('vue3', {
    'package.json': listing({ 'nativescript-vue': '*' }),
    'app/Home.vue': `<script setup>\nimport UserCard from './Other.vue';\n</script>
      <template><Page><user-card /><v-template /><!-- <Gone /> --><Label :text="a <b ? 1 : 2" />\n<Gauje /></Page></template>`,
  });
  expect(await findingsOf(vue)).toEqual(['app/Home.vue:5 element <Gauje>']);
  const angular = writeAppOn('angular', {
    'package.json': listing({ '@nativescript/angular': '*' }),
    'app/home.ts':
      "@Component({ selector: 'ns-home', template: `<page-router-outlet />\n<Lable />` }) class Home {}",
    'app/list.html': '<ng-container><ns-home></ns-home>\n<ns-hom></ns-hom></ng-container>',
  });
  expect(await findingsOf(angular)).toEqual([
    'app/home.ts:2 element <Lable>',
    'app/list.html:2 element <ns-hom>',
  ]);
});

test('check --run reports a crash three taps deep, with its place and the taps that lead there', async () => {
  const app = writeApp({
    'app/main-page.xml': pageTo('Home &lt;b&gt;', 'login', '<Image src="https://pictures.example/a.png" />'),
    'app/main-page.js': goTo('login'),
    'app/login.xml': pageTo('Login', 'account', '<TextField id="name" />'),
    'app/login.js':
      "exports.go = ({ object: { page } }) => page.getViewById('name').text && page.frame.navigate('account');",
    'app/account.xml': pageTo('Account', 'the end'),
    'app/account.ts':
      'interface Unused {}\n\nexport function go(): void {\n  JSON.parse("{}").order.total;\n}',
  });
  const { code, stdout, stderr } = await nsweb('check', app, '--run', '--json');
  const { run: result } = JSON.parse(stdout);
  expect(result.problems.filter(({ kind }) => kind === 'error')).toEqual([
    {
      kind: 'error',
      message: "Cannot read properties of undefined (reading 'total')",
      file: 'app/account.ts',
      line: 4,
      taps: ['To login', 'To account', 'To the end'],
    },
  ]);
  expect(result).toMatchObject({ started: true, complete: true, blockedHosts: ['pictures.example'] });
  expect(result.screens.map(({ title }) => title)).toEqual(['Home <b>', 'Login', 'Account']);
  expect(result.screens.filter(({ picture }) => !existsSync(picture))).toEqual([]);
  expect(stderr).toContain('Screen 2, after "To login": Login');
  expect(readFileSync(result.report, 'utf8')).toMatch(/app\/account\.ts:4: Cannot read[^]*Home &#60;b&#62;/);
  expect(code).toBe(2);
});

test("check --run reaches every screen of the showcase's menu, and finds nothing", async () => {
  test.slow();
  const showcase = join(ROOT, 'examples/showcase');
  const menu = [...readFileSync(join(showcase, 'app/screens.ts'), 'utf8').matchAll(/title: '(.*)'/g)].map(
    ([, title]) => title,
  );
  const { code, stdout } = await nsweb(
    'check',
    showcase,
    '--run',
    '--json',
    '--steps',
    '16',
    '--report',
    scratchFolder('report'),
  );
  const reached = JSON.parse(stdout).run.screens.map(({ taps }) => taps.at(-1));
  expect(menu.length).toBeGreaterThan(10);
  expect(menu.filter((title) => !reached.includes(title))).toEqual([]);
  expect(code).toBe(0);
});

test('check --run says when the app does not start, and when there is no browser', async () => {
  const app = writeApp({ 'app/app.js': "\nthrow new Error('No key');" });
  const { code, stdout } = await nsweb('check', app, '--run');
  expect(stdout).toContain('app/app.js:2: No key (at the start)\nThe app did not start.');
  expect(code).toBe(2);
  const env = { ...process.env, NSWEB_CHROMIUM: join(app, 'none') };
  expect((await run(process.execPath, [COMMAND, 'check', app, '--run'], { env })).stderr).toContain(
    'Run "npx playwright install chromium"',
  );
});

test("check names the rules for old code that hold, and an author's slips, without failing for them", async () => {
  const app = writeApp({
    'package.json': listing({ '@nativescript/core': '=8.5.0' }),
    'app/main-page.js': "\nexports.url = 'http:/example.test';",
  });
  const { code, stdout } = await nsweb('check', app, '--json');
  const { rules, slips } = JSON.parse(stdout).oldCode;
  expect(rules.map(({ range }) => range)).toEqual(['<9', '<8.7', '<8.6']);
  expect(slips).toMatchObject([{ file: 'app/main-page.js', line: 2, remedy: 'Add the second slash.' }]);
  expect(code).toBe(0);
});
