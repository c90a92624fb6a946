/** Runs tests on the app's own Mocha, with the globals that karma-chai and karma-sinon give. */
import { type Adapter, failureOf, isSelected, loadAll, tell } from './run.ts';

interface Runnable {
  title: string;
  parent?: Suite;
}

interface Suite extends Runnable {
  tests: Runnable[];
  suites: Suite[];
}

interface Runner {
  on(event: string, listener: (test: Runnable, error?: unknown) => void): void;
}

declare const mocha: { suite: Suite; setup(options: object): void; run(): Runner };

function pathOf({ title, parent }: Runnable): string[] {
  return parent ? [...pathOf(parent), title] : [];
}

function select(suite: Suite): void {
  suite.tests = suite.tests.filter((test) => isSelected(pathOf(test)));
  suite.suites.forEach(select);
}

export function setUp(chai?: { assert: object; expect: object; should(): object }, sinon?: object): Adapter {
  // Its own reporter would write into the app's page, and its short traces lack the addresses to map.
  mocha.setup({ ui: 'bdd', reporter: function () {}, fullTrace: true });
  Object.assign(
    globalThis,
    { sinon },
    chai && { chai, assert: chai.assert, expect: chai.expect, should: chai.should() },
  );
  return async (files) => {
    await loadAll(files);
    select(mocha.suite);
    const runner = mocha.run();
    runner.on('test', (test) => tell({ type: 'start', path: pathOf(test) }));
    runner.on('pass', (test) => tell({ type: 'end', path: pathOf(test), state: 'passed', failures: [] }));
    runner.on('pending', (test) => tell({ type: 'end', path: pathOf(test), state: 'skipped', failures: [] }));
    runner.on('fail', (test, error) =>
      tell({ type: 'end', path: pathOf(test), state: 'failed', failures: [failureOf(error)] }),
    );
    await new Promise((resolve) => runner.on('end', resolve));
  };
}
