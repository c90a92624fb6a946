/** Runs tests on the app's own Jasmine. */
import type { Failure } from '../../unit/events.ts';
import { type Adapter, failureOf, isSelected, loadAll, tell } from './run.ts';

interface Result {
  description: string;
  status?: string;
  failedExpectations: Failure[];
}

interface Env {
  specFilter: unknown;
  configure?(options: object): void;
  addReporter(reporter: Record<string, (result: Result) => void>): void;
  execute(): void;
}

interface Globals {
  jasmine?: { getEnv(): Env };
  /** Before version 6, the page puts Jasmine together from this. */
  jasmineRequire: { core(parts: object): { getEnv(): Env }; interface(jasmine: object, env: Env): object };
}

export function setUp(): Adapter {
  const { jasmineRequire, jasmine = jasmineRequire.core(jasmineRequire) } = globalThis as typeof globalThis &
    Globals;
  const env = jasmine.getEnv();
  if (!('describe' in globalThis))
    Object.assign(globalThis, { jasmine }, jasmineRequire.interface(jasmine, env));
  const specFilter = (spec: { getFullName(): string }): boolean => isSelected([spec.getFullName()]);
  if (env.configure) env.configure({ specFilter, random: false });
  else env.specFilter = specFilter;

  const suites: string[] = [];
  const tellErrors = ({ failedExpectations = [] }: Result): void =>
    failedExpectations.forEach((error) => tell({ type: 'error', failure: failureOf(error) }));
  return async (files) => {
    await loadAll(files);
    await new Promise<void>((resolve) => {
      env.addReporter({
        suiteStarted: ({ description }) => void suites.push(description),
        suiteDone: (result) => (suites.pop(), tellErrors(result)),
        specStarted: ({ description }) => tell({ type: 'start', path: [...suites, description] }),
        specDone({ description, status, failedExpectations }) {
          const path = [...suites, description];
          const state = status === 'passed' || status === 'failed' ? status : 'skipped';
          if (isSelected(path))
            tell({ type: 'end', path, state, failures: failedExpectations.map(failureOf) });
        },
        jasmineDone: (result) => (tellErrors(result ?? {}), resolve()),
      });
      env.execute();
    });
  };
}
