// `nsweb test`, on the real frameworks. Each app has what `ns test init` writes: a configuration, an entry and a spec.
import { expect, test } from 'nsweb/testing';
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMMAND, nsweb, writeApp, writeFiles } from '../support/apps.ts';
import { writeAppOn } from '../support/installs.ts';

const karma = (frameworks, more = '') => ({
  'karma.conf.js': `module.exports = (config) => config.set({ frameworks: ${JSON.stringify(frameworks)}, ${more} });`,
});
const KARMA_ENTRY = `import { runTestApp } from '@nativescript/unit-test-runner';
  runTestApp({ runTests: () => { const tests = require.context('./', true, /\\.spec\\.ts$/); tests.keys().map(tests); } });`;
const VITEST_ENTRY = `import '@valor/nativescript-websockets';
  import { Application } from '@nativescript/core';
  import { NativeScriptVitestCoordinator, createWebpackTestRegistry } from '@nativescript/unit-test-runner/runtime';
  import { createVitestHostPage } from '@nativescript/unit-test-runner/testing';
  const coordinator = new NativeScriptVitestCoordinator({ registry: createWebpackTestRegistry(require.context('./', true, /\\.spec\\.ts$/)) });
  void coordinator.start();
  Application.run({ create: () => createVitestHostPage(coordinator) });`;
const PRICE = `import { Label } from '@nativescript/core';
export function price(cents: number): string {
  if (cents < 0) {
    throw new Error('No refunds');
  }
  return Object.assign(new Label(), { text: cents / 100 }).text.toString();
}
export function unused(): number {
  return 1;
}`;

/** The same five tests in each framework's words. The one that fails is on line 4. */
function specOf({ head = '', group, it, skip, equal }) {
  return `import { price } from '../price'; ${head}
${group}('prices', () => {
  ${it}('are in euros', (${equal.params}) => ${equal.of('price(250)', "'2.5'")});
  ${it}('are <wrong>', (${equal.params}) => ${equal.of('price(100)', "'2'")});
  ${skip}('come later', () => {});
  ${it}('hang', () => { for (;;); });
  ${it}('go on', (${equal.params}) => ${equal.of('price(0)', "'0'")});
});`;
}
const byExpect = { params: '', of: (actual, wanted) => `{ expect(${actual}).toBe(${wanted}); }` };
const FRAMEWORKS = {
  jasmine: [
    { ...karma(['jasmine']), 'app/test.ts': KARMA_ENTRY },
    { group: 'describe', it: 'it', skip: 'xit', equal: byExpect },
  ],
  mocha: [
    karma(['mocha', 'chai'], "files: ['app/tests/**/*.js']"),
    {
      group: 'describe',
      it: 'it',
      skip: 'it.skip',
      equal: { params: '', of: (actual, wanted) => `assert.equal(${actual}, ${wanted})` },
    },
  ],
  qunit: [
    karma(['qunit']),
    {
      group: 'QUnit.module',
      it: 'QUnit.test',
      skip: 'QUnit.skip',
      equal: { params: 'assert', of: (actual, wanted) => `assert.equal(${actual}, ${wanted})` },
    },
  ],
  vitest: [
    { 'app/test.ts': VITEST_ENTRY },
    {
      head: "import { describe, expect, it } from 'vitest';",
      group: 'describe',
      it: 'it',
      skip: 'it.skip',
      equal: byExpect,
    },
  ],
};
const appOf = (framework, files) =>
  writeAppOn('runners', {
    ...FRAMEWORKS[framework][0],
    'app/price.ts': PRICE,
    'app/tests/price.spec.ts': specOf(FRAMEWORKS[framework][1]),
    ...files,
  });

for (const framework of Object.keys(FRAMEWORKS)) {
  test(`${framework}: tests pass, fail at their own line, are skipped, and are stopped when they hang`, async () => {
    const { code, stdout } = await nsweb('test', appOf(framework), '--timeout', '3');
    expect(stdout.match(/^ {2}[✓✗-] .*/gm).toSorted()).toEqual(
      [
        '  ✓ prices › are in euros',
        '  ✗ prices › are <wrong>',
        '  - prices › come later',
        '  ✗ prices › hang',
        '  ✓ prices › go on',
      ].toSorted(),
    );
    expect(stdout).toMatch(/are <wrong>\n.*2.*\n +at app\/tests\/price\.spec\.ts:4\n/);
    expect(stdout).toContain('prices › hang\n   This test was stopped after 3 s.');
    expect(stdout).toContain('2 passed, 2 failed, 1 skipped.');
    expect(code).toBe(1);
  });
}

test('a filter, JUnit and coverage', async () => {
  const app = appOf('jasmine');
  const [junit, lcov] = ['junit.xml', 'lcov.info'].map((name) => join(app, 'out', name));
  const { code, stdout } = await nsweb(
    'test',
    app,
    '--grep',
    'euros|go on',
    '--junit',
    junit,
    '--coverage',
    lcov,
    '--look',
    'ios',
  );
  expect(stdout).toContain('2 passed, 0 failed, 0 skipped.');
  expect(code).toBe(0);
  expect(readFileSync(junit, 'utf8')).toMatch(
    /tests="2" failures="0"[^]*<testcase classname="prices" name="are in euros"/,
  );
  expect(readFileSync(lcov, 'utf8')).toMatch(
    /SF:app\/price\.ts\n(DA:.*\n)*DA:3,2\nDA:4,0\nDA:6,2\n(DA:.*\n)*DA:9,0\n/,
  );
});

test('an uncaught error fails the run', async () => {
  const spec =
    "import { it } from 'vitest';\nit('leaves an error', async () => {\n  setTimeout(() => { throw new Error('Left behind'); });\n  await new Promise((done) => setTimeout(done));\n});";
  const uncaught = await nsweb('test', appOf('vitest', { 'app/tests/price.spec.ts': spec }));
  expect(uncaught.stdout).toContain('Outside any test\n   Left behind\n     at app/tests/price.spec.ts:3');
  expect(uncaught.code).toBe(1);
});

test('finding no test fails the run', async () => {
  expect(await nsweb('test', appOf('mocha'), '--grep', 'no such')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('No test ran.'),
  });
  expect(await nsweb('test', writeApp())).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('No test was found'),
  });
  expect((await nsweb('test', writeApp({ ...karma(['qunit']), 'app/tests/a.js': '' }))).stderr).toContain(
    'Run "npm install --save-dev qunit"',
  );
});

test("Vitest's specs mount views, tap and type, spy, and run again when saved", async () => {
  const spec = (wanted) => `import { expect, it, vi } from 'vitest';
    import { Button, Label, TextField } from '@nativescript/core';
    import { enterText, getTestHost, mount, tap } from '@nativescript/unit-test-runner/testing';
    let kept;
    it('works a form', async () => {
      const heard = vi.fn();
      for (const View of [Button, Label]) {
        const { view } = await mount(() => Object.assign(new View(), { text: 'Go' }));
        view.on('tap', () => heard(view.getActualSize().width));
        await tap(view);
      }
      const { view: field } = await mount(new TextField());
      field.on('textChange', ({ value }) => heard(value));
      await enterText(field, 'typed');
      kept = (await mount(new Label(), { autoUnmount: false })).view;
      expect(heard.mock.calls.flat()).toEqual([390, 390, '${wanted}']);
    });
    it('starts on an empty page, and fakes time', async () => {
      expect((await getTestHost()).content).toBe(kept);
      const { view, host } = await mount(new Label());
      expect([host.content === view, host.getChildrenCount(), kept.isLoaded]).toEqual([true, 1, false]);
      await expect(mount({ template: '<Label />' })).rejects.toThrow('mount takes a View');
      vi.useFakeTimers();
      const rang = vi.fn();
      setTimeout(rang, 60_000);
      vi.advanceTimersByTime(60_000);
      vi.useRealTimers();
      expect(rang).toHaveBeenCalledOnce();
    });`;
  const app = appOf('vitest', { 'app/tests/price.spec.ts': spec('typed') });
  const child = spawn(process.execPath, [COMMAND, 'test', app, '--watch']);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  try {
    await expect.poll(() => output, { timeout: 40_000 }).toContain('2 passed, 0 failed, 0 skipped.\nWaiting');
    writeFiles(app, { 'app/tests/price.spec.ts': spec('other') });
    await expect.poll(() => output, { timeout: 40_000 }).toContain('1 passed, 1 failed');
  } finally {
    child.kill();
  }
  await expect.poll(() => child.exitCode).toBe(143);
});

const ANGULAR_SPEC = (
  decorator,
  declared,
  providers = '',
) => `import { Component, Injectable, NO_ERRORS_SCHEMA, provideZoneChangeDetection } from '@angular/core';
  import { fakeAsync, TestBed, tick } from '@angular/core/testing';
  @Injectable({ providedIn: 'root' }) class Greeter { name = 'real'; }
  @Component({ selector: 'ns-hello', template: '<Label [text]="text"></Label>', ${decorator} })
  class Hello {
    text = '';
    constructor(greeter: Greeter) { setTimeout(() => (this.text = 'Hello ' + greeter.name), 1000); }
  }
  it('greets in a real Label', fakeAsync(() => {
    TestBed.configureTestingModule({ ${declared}: [Hello], providers: [${providers}{ provide: Greeter, useValue: { name: 'mock' } }] });
    const fixture = TestBed.createComponent(Hello);
    tick(1000);
    fixture.detectChanges();
    const label = fixture.nativeElement.getChildAt(0);
    expect([label.typeName, label.text, label.isLoaded]).toEqual(['Label', 'Hello mock', true]);
  }));`;

for (const [name, version, spec] of [
  [
    "the app's own Angular",
    '21',
    ANGULAR_SPEC('schemas: [NO_ERRORS_SCHEMA]', 'imports', 'provideZoneChangeDetection(), '),
  ],
  ['the bundled Angular', '11', ANGULAR_SPEC('', 'declarations')],
]) {
  test(`TestBed and @nativescript/angular/testing run on ${name}`, async () => {
    test.slow();
    const files = {
      ...karma(['jasmine']),
      'package.json': JSON.stringify({
        main: 'app/main.ts',
        dependencies: {
          '@nativescript/core': '*',
          '@nativescript/angular': version,
          '@angular/core': version,
          'jasmine-core': '3',
        },
      }),
      'tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true } }',
      'app/main.ts': '',
      'app/polyfills.ts':
        "import '@nativescript/zone-js/dist/pre-zone-polyfills';\nimport 'zone.js';\nimport '@nativescript/zone-js';",
      'app/test.ts': `import '@angular/compiler';
        import 'zone.js/testing';
        import { nsTestBedInit } from '@nativescript/angular/testing';
        nsTestBedInit();
        ${KARMA_ENTRY}`,
      'app/hello.spec.ts': spec,
    };
    const { code, stdout, stderr } = await nsweb(
      'test',
      writeAppOn(version === '21' ? 'angular' : 'runners', files),
    );
    expect(stdout + stderr).toContain('1 passed, 0 failed, 0 skipped.');
    expect(code).toBe(0);
  });
}
