/** `nsweb test`. */
import type { Browser } from '@playwright/test';
import { mkdirSync, watch, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { loadProject } from '../project/load.ts';
import type { Project } from '../project/project.ts';
import { messageOf, UserError } from '../project/user-error.ts';
import { launchChromium } from '../testing/launch.ts';
import { bundleTests } from '../unit/bundle.ts';
import { countLines, describeCoverage, lcovOf } from '../unit/coverage.ts';
import { describeOutcome, describeResult, hasPassed, junitOf } from '../unit/report.ts';
import { runTests } from '../unit/run.ts';
import { findSuite } from '../unit/suite.ts';
import { parseCount } from './arguments.ts';
import type { Values } from './commands.ts';
import { enterApp } from './enter-app.ts';
import { plainLogger } from './logger.ts';
import { describeFailure } from './report.ts';
import { settingsIn } from './settings.ts';

/** An editor's save is several events. */
const SETTLE_MS = 100;

function write(file: string, text: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  } catch (error) {
    throw new UserError(`${file} could not be written (${messageOf(error)}). Choose another file.`);
  }
}

function parsePattern(pattern = ''): string {
  try {
    return new RegExp(pattern).source;
  } catch (error) {
    throw new UserError(`--grep takes a regular expression. Fix it: ${messageOf(error)}.`);
  }
}

async function runOnce(project: Project, browser: Browser, values: Values): Promise<boolean> {
  const options = {
    pattern: parsePattern(values.grep),
    timeoutSeconds: parseCount('timeout', values.timeout ?? '60'),
    wantsCoverage: !!values.coverage,
  };
  const suite = findSuite(project);
  console.log(`Running the ${suite.framework} tests of ${project.name} in the ${project.look} look.`);
  const site = await bundleTests(project, suite, { ...plainLogger('warn', project.root), error: () => {} });
  const outcome = await runTests(browser, {
    ...options,
    url: site.url,
    onResult: (result) => console.log(describeResult(result)),
    onLog: (text) => console.log(text.replace(/^/gm, '    | ')),
  }).finally(site.close);
  console.log(describeOutcome(outcome, site.placesIn));
  if (values.junit) write(values.junit, junitOf(project.name, outcome, site.placesIn));
  if (values.coverage) {
    const lines = countLines(outcome.coverage, site);
    write(values.coverage, lcovOf(lines));
    console.log(describeCoverage(lines));
  }
  return hasPassed(outcome);
}

async function runOnEverySave(project: Project, browser: Browser, values: Values): Promise<never> {
  let onSave: () => void;
  watch(project.sourceDir, { recursive: true }, (_event, name) => {
    if (![values.junit, values.coverage].includes(resolve(project.sourceDir, name ?? ''))) onSave();
  });
  for (;;) {
    const saved = new Promise<void>((done) => (onSave = done));
    await loadProject(project.root, project.settings)
      .then((current) => runOnce(current, browser, values))
      .catch((error: unknown) => console.error(describeFailure(error, project.root)));
    console.log('Waiting for a file to be saved.\n');
    await saved;
    await sleep(SETTLE_MS);
  }
}

export async function run(dir: string, given: Values): Promise<void> {
  // Before the working folder changes.
  const values = {
    ...given,
    junit: given.junit && resolve(given.junit),
    coverage: given.coverage && resolve(given.coverage),
  };
  const project = await enterApp(dir, { ...settingsIn(values), pwa: false });
  const browser = await launchChromium({ isOnline: true });
  try {
    if (!(await (values.watch ? runOnEverySave : runOnce)(project, browser, values))) process.exitCode = 1;
  } finally {
    await browser.close();
  }
}
