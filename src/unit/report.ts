/** Says how the tests went, for a terminal and for a CI server. */
import { escapeHtml } from '../bundler/site/escape-html.ts';
import type { Place } from '../project/user-error.ts';
import type { Failure } from './events.ts';
import type { Outcome, TimedResult } from './run.ts';

export type Locate = (stack: string) => Place[];

const MARKS = { passed: '✓', failed: '✗', skipped: '-' };
const OUTSIDE = 'Outside any test';
const MAX_CALLS = 5;

const nameOf = (path: string[]): string => path.join(' › ');
const countOf = ({ results }: Outcome, state: string): number =>
  results.filter((result) => result.state === state).length;

export function describeResult({ path, state }: TimedResult): string {
  return `  ${MARKS[state]} ${nameOf(path)}`;
}

function describeFailure({ message, stack = '' }: Failure, locate: Locate): string {
  const calls = new Set(locate(stack).map(({ file, line }) => `  at ${file}:${line}`));
  return [message.replace(/ in http\S+ \(line \d+\)/, ''), ...[...calls].slice(0, MAX_CALLS)].join('\n');
}

/** The errors outside tests count as one more failed test. */
function withOutside({ results, errors }: Outcome): TimedResult[] {
  const outside: TimedResult = { path: [OUTSIDE], state: 'failed', failures: errors, seconds: 0 };
  return errors.length > 0 ? [...results, outside] : results;
}

export function hasPassed(outcome: Outcome): boolean {
  return withOutside(outcome).every(({ state }) => state !== 'failed') && countOf(outcome, 'passed') > 0;
}

export function describeOutcome(outcome: Outcome, locate: Locate): string {
  const failed = withOutside(outcome).filter(({ state }) => state === 'failed');
  const details = failed.map(({ path, failures }, index) => {
    const lines = failures.map((failure) => describeFailure(failure, locate)).join('\n');
    return `\n${index + 1}) ${nameOf(path)}\n${lines.replace(/^/gm, '   ')}`;
  });
  const counts = Object.keys(MARKS).map((state) => `${countOf(outcome, state)} ${state}`);
  const outside = outcome.errors.length > 0 ? `, and ${outcome.errors.length} outside any test` : '';
  const none =
    failed.length === 0 && !hasPassed(outcome)
      ? ' No test ran. See that --grep, or test.ts, leaves some.'
      : '';
  return [...details, `\n${counts.join(', ')}${outside}.${none}`].join('\n');
}

/** XML has no way to write most control characters. */
function xmlText(text: string): string {
  return escapeHtml(text.replace(/[^\P{Cc}\t\n]/gu, ''));
}

export function junitOf(name: string, outcome: Outcome, locate: Locate): string {
  const results = withOutside(outcome);
  const cases = results.map(({ path, state, failures, seconds }) => {
    const inner = failures.map(
      (failure) =>
        `<failure message="${xmlText(failure.message.split('\n')[0])}">${xmlText(describeFailure(failure, locate))}</failure>`,
    );
    const names = `classname="${xmlText(nameOf(path.slice(0, -1)) || name)}" name="${xmlText(path.at(-1)!)}"`;
    return `    <testcase ${names} time="${seconds.toFixed(3)}">${state === 'skipped' ? '<skipped/>' : inner.join('')}</testcase>`;
  });
  const failures = results.filter(({ state }) => state === 'failed').length;
  const totals = `tests="${results.length}" failures="${failures}" skipped="${countOf(outcome, 'skipped')}"`;
  const suite = [`  <testsuite name="${xmlText(name)}" ${totals}>`, ...cases, '  </testsuite>'];
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${totals}>`,
    ...suite,
    '</testsuites>\n',
  ].join('\n');
}
