/** Runs bundled tests in a page, and in a fresh one after a test has hung. */
import type { Browser, Page } from '@playwright/test';
import type { Failure, Selection, TestEvent, TestResult } from './events.ts';

export interface TimedResult extends TestResult {
  seconds: number;
}

export interface Outcome {
  results: TimedResult[];
  /** Failures outside any test, uncaught errors among them. */
  errors: Failure[];
  /** Of each page, as V8 counts it. */
  coverage: Awaited<ReturnType<Page['coverage']['stopJSCoverage']>>;
}

export interface RunOptions {
  url: string;
  pattern: string;
  timeoutSeconds: number;
  wantsCoverage: boolean;
  onResult(result: TimedResult): void;
  onLog(text: string): void;
}

/** Loading every spec may take longer than any one test. */
const LOAD_SECONDS = 120;

/** True if the page came to the end of the tests, or cannot get further. */
function follow(
  page: Page,
  options: RunOptions,
  outcome: Outcome,
): { onEvent(event: TestEvent): void; ended: Promise<boolean> } {
  let current: { path: string[]; since: number } | undefined;
  let timer: NodeJS.Timeout;
  let end: (isOver: boolean) => void;
  const ended = new Promise<boolean>((resolve) => (end = resolve)).finally(() => clearTimeout(timer));

  function record(result: TestResult): void {
    const timed = { ...result, seconds: current ? (performance.now() - current.since) / 1000 : 0 };
    current = undefined;
    outcome.results.push(timed);
    options.onResult(timed);
  }
  function stop(cause: string): void {
    const isInTest = !!current;
    if (current)
      record({ path: current.path, state: 'failed', failures: [{ message: `This test ${cause}` }] });
    else
      outcome.errors.push({
        message: `Code outside any test, such as a hook or a file's top level, ${cause}`,
      });
    end(!isInTest);
  }
  function wait(seconds: number): void {
    clearTimeout(timer);
    timer = setTimeout(
      () => stop(`was stopped after ${seconds} s. Fix what it waits for, or raise --timeout.`),
      seconds * 1000,
    );
  }

  page.on('crash', () => stop('crashed the browser, as running out of memory does.'));
  wait(Math.max(LOAD_SECONDS, options.timeoutSeconds));
  return {
    ended,
    onEvent(event) {
      wait(options.timeoutSeconds);
      if (event.type === 'start') current = { path: event.path, since: performance.now() };
      else if (event.type === 'end')
        record({ path: event.path, state: event.state, failures: event.failures });
      else if (event.type === 'error') outcome.errors.push(event.failure);
      else end(true);
    },
  };
}

export async function runTests(browser: Browser, options: RunOptions): Promise<Outcome> {
  const outcome: Outcome = { results: [], errors: [], coverage: [] };
  const uncaught: Failure[] = [];
  for (let isOver = false; !isOver;) {
    const page = await browser.newPage({ viewport: { width: 390, height: 844 }, hasTouch: true });
    const { onEvent, ended } = follow(page, options, outcome);
    let isDone = false;
    await page.exposeFunction(
      '__nswebTestEvent',
      (event: TestEvent) => ((isDone ||= event.type === 'done'), onEvent(event)),
    );
    const selection: Selection = {
      pattern: options.pattern,
      finished: outcome.results.map(({ path }) => path.join(' ')),
    };
    await page.addInitScript((given) => Object.assign(globalThis, { __nswebSelection: given }), selection);
    page.on('pageerror', ({ message, stack }) => uncaught.push({ message, stack }));
    page.on('console', (message) => options.onLog(message.text()));
    if (options.wantsCoverage) await page.coverage.startJSCoverage();
    await page.goto(options.url, { waitUntil: 'commit' });
    isOver = await ended;
    // A page that hangs cannot answer.
    if (options.wantsCoverage && isDone) outcome.coverage.push(...(await page.coverage.stopJSCoverage()));
    await page.context().close();
  }
  // Most frameworks blame an uncaught error on the test that was running.
  const told = [...outcome.errors, ...outcome.results.flatMap(({ failures }) => failures)];
  outcome.errors.push(
    ...uncaught.filter(({ message }) => !told.some((failure) => failure.message.includes(message))),
  );
  return outcome;
}
