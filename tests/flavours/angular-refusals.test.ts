import { expect, test } from 'nsweb/testing';
import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { COMMAND, nsweb, run, writeApp } from '../support/apps.ts';
import { tryBuild } from '../support/build.ts';
import { installed, writeAppOn } from '../support/installs.ts';

const RUNTIME = ['core', 'animations', 'common', 'compiler', 'forms', 'platform-browser', 'router']
  .map((name) => `@angular/${name}`)
  .concat('@nativescript/angular', '@nativescript/core');

function listing(dependencies = { '@nativescript/angular': '*' }) {
  return {
    'package.json': JSON.stringify({
      main: 'app/app.js',
      dependencies: { '@nativescript/core': '*', ...dependencies },
    }),
  };
}

function appWith(packages, files) {
  const app = writeApp({ ...listing(), ...files });
  for (const name of packages) {
    mkdirSync(dirname(join(app, 'node_modules', name)), { recursive: true });
    symlinkSync(join(installed('angular'), name), join(app, 'node_modules', name), 'junction');
  }
  return app;
}

async function expectRefusal(running, ...parts) {
  const { code, stderr } = await running;
  for (const part of parts) expect(stderr).toMatch(part);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(code).toBe(1);
}

test('an app for a preview of Angular 2 is told so', async () => {
  const app = writeApp({
    ...listing({ 'nativescript-angular': '0.3.0' }),
    'app/app.js': '\nnativeScriptBootstrap(Root);',
  });
  await expectRefusal(tryBuild(app), 'app/app.js:2: This app is for a preview of Angular 2');
});

test('a missing or unfit build package comes with its install command', async () => {
  await expectRefusal(
    tryBuild(appWith(RUNTIME)),
    /Run "npm install --save-dev @angular\/compiler-cli@21\.\d+\.\d+" in/,
  );
  for (const files of [{}, { 'node_modules/typescript/package.json': '{ "version": "5.0.4" }' }])
    await expectRefusal(
      tryBuild(appWith([...RUNTIME, '@angular/compiler-cli'], files)),
      'Run "npm install --save-dev typescript@5.9" in',
    );
});

test('too old a Node is named, with the one that Angular needs', async () => {
  const asNode20 = `data:text/javascript,Object.defineProperty(process.versions, 'node', { value: '20.20.0' })`;
  await expectRefusal(
    run(process.execPath, ['--import', asNode20, COMMAND, 'build', writeAppOn('angular22', listing())]),
    /Angular 22\.\S+ needs Node 22\.\S+ or later, and this is Node 20\.20\.0\./,
  );
});

const component = (metadata) =>
  `import { Component } from '@angular/core';\n@Component({\n  ${metadata} })\nexport class Sample {}`;

const FAULTS = {
  'app/app.js': "import './all';",
  'app/all.ts':
    "import '@angular/core'; import './inline'; import './linked'; import './missing'; import './sass'; import './module';",
  'app/module.ts': `import { NgModule } from '@angular/core';
import { Sample } from './injected';
@NgModule({ declarations: [Sample] })
export class Module {}`,
  'app/inline.ts': component("template: '<Label></Button>'"),
  'app/linked.ts': component("templateUrl: './linked.html'"),
  'app/linked.html': '<StackLayout>\n\n  <Label [text]="1 +"></Label>\n</StackLayout>',
  'app/missing.ts': component("templateUrl: './gone.html'"),
  'app/sass.ts': component("template: '', styleUrls: ['./sass.scss']"),
  'app/sass.scss': 'Label {\n  color: $unknown;\n}',
  'app/injected.ts': `import { Component } from '@angular/core';
import { Clock } from './clokc';
@Component({ template: '', standalone: false })
export class Sample { constructor(clock: Clock) {} }`,
};

const PLACES = [
  /app\/inline\.ts:3:.*Unexpected closing tag "Button"/,
  /app\/linked\.html:3:\d+: .*Unexpected end of expression/,
  /app\/missing\.ts:3:.*gone\.html/,
  /app\/sass\.scss:2: .*Undefined variable/,
  'app/injected.ts:2: The file "./clokc" does not exist',
];

test("a fault in a component stops a build by the app's own compiler, with its place", async () => {
  const app = writeAppOn('angular', {
    ...listing(),
    ...FAULTS,
    'app/app.js': "import './all'; import './styles';",
    'app/styles.ts': component("template: '', styles: 'Label {'"),
  });
  await expectRefusal(nsweb('build', app), ...PLACES, 'app/styles.ts, in "styles": This is not valid CSS');
});

test('a fault in a component stops a build on the bundled Angular, with its place', async () => {
  const app = writeApp({ ...listing({ 'nativescript-angular': '~8.2.0' }), ...FAULTS });
  await expectRefusal(
    nsweb('build', app),
    'This app runs on the Angular 21 that nsweb bundles. Its own, 8,',
    ...PLACES,
  );
});
