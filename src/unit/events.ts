/** What the page and the command say to each other while tests run. */

export interface Failure {
  message: string;
  stack?: string;
}

export interface TestResult {
  /** The names of its suites, then its own. */
  path: string[];
  state: 'passed' | 'failed' | 'skipped';
  failures: Failure[];
}

export type TestEvent =
  | { type: 'start'; path: string[] }
  | ({ type: 'end' } & TestResult)
  /** A failure outside any test. */
  | { type: 'error'; failure: Failure }
  | { type: 'done' };

export interface Selection {
  /** A test runs only if its full name matches this. */
  pattern: string;
  /** The full names of those that ran before the page had to be opened again. */
  finished: string[];
}
