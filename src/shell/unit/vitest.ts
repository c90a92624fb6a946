/** Runs tests on the app's own Vitest: its collector, runner, `expect` and `vi`, without the process that hosts them. */
import type { Failure } from '../../unit/events.ts';
import { unmountAll } from './helpers.ts';
import { type Adapter, failureOf, isSelected, tell } from './run.ts';

interface Task {
  type: 'suite' | 'test';
  name: string;
  mode: string;
  suite?: Task;
  tasks?: Task[];
  result?: { state: string; errors?: Failure[] };
}

interface AssertionState {
  assertionCalls: number;
  expectedAssertionsNumber: number | null;
  expectedAssertionsNumberErrorGen?(): Error;
  isExpectingAssertions: boolean;
  isExpectingAssertionsError?: Error;
}

interface Vitest {
  startTests(files: string[], runner: object): Promise<unknown>;
  expect: { getState(): AssertionState; setState(state: Partial<AssertionState>): void };
}

/** What Vitest gives as globals when it is told to. */
const GLOBALS = [
  'describe',
  'suite',
  'it',
  'test',
  'expect',
  'assert',
  'vi',
  'beforeAll',
  'afterAll',
  'beforeEach',
  'afterEach',
];
/** As the configuration that `ns test init` writes has it. */
const TIMEOUT_MS = 30_000;
const CONFIG = {
  root: '/',
  setupFiles: [],
  tags: [],
  allowOnly: true,
  passWithNoTests: true,
  maxConcurrency: 5,
  testTimeout: TIMEOUT_MS,
  hookTimeout: TIMEOUT_MS,
  sequence: { hooks: 'stack', setupFiles: 'list', seed: 0 },
  fakeTimers: { loopLimit: 10_000, shouldClearNativeTimers: true },
  expect: {},
};

const pathOf = ({ name, suite }: Task): string[] => [...(suite ? pathOf(suite) : []), name];
const testsIn = (task: Task): Task[] => (task.type === 'test' ? [task] : task.tasks!.flatMap(testsIn));
const suitesIn = (task: Task): Task[] =>
  task.type === 'test' ? [] : [task, ...task.tasks!.flatMap(suitesIn)];

function tellResult(test: Task): void {
  const state =
    test.result?.state === 'pass' ? 'passed' : test.result?.state === 'fail' ? 'failed' : 'skipped';
  tell({
    type: 'end',
    path: pathOf(test),
    state,
    failures: state === 'failed' ? (test.result!.errors ?? []).map(failureOf) : [],
  });
}

function checkAssertions(state: AssertionState): void {
  const { assertionCalls, expectedAssertionsNumber: wanted } = state;
  if (wanted !== null && assertionCalls !== wanted) throw state.expectedAssertionsNumberErrorGen!();
  if (state.isExpectingAssertions && assertionCalls === 0) throw state.isExpectingAssertionsError;
}

/** `load` imports Vitest, which looks for its worker's state as it loads. */
export function setUp(load: () => Vitest): Adapter {
  const worker = {
    config: CONFIG,
    ctx: {},
    environment: { name: 'browser' },
    providedContext: {},
    current: undefined as Task | undefined,
  };
  Object.assign(globalThis, { __vitest_worker__: worker });
  const vitest = load();
  for (const name of GLOBALS) Reflect.set(globalThis, name, Reflect.get(vitest, name));

  return (files) => {
    const untold = new Set<Task>();
    return vitest.startTests(Object.keys(files), {
      config: CONFIG,
      importFile: (name: string) => files[name](),
      extendTaskContext: (context: object) => Object.assign(context, { expect: vitest.expect }),
      onCollected(collected: Task[]) {
        for (const test of collected.flatMap(testsIn)) {
          if (isSelected(pathOf(test))) untold.add(test);
          else test.mode = 'skip';
        }
      },
      onBeforeTryTask(test: Task) {
        worker.current = test;
        vitest.expect.setState({
          assertionCalls: 0,
          expectedAssertionsNumber: null,
          isExpectingAssertions: false,
        });
        tell({ type: 'start', path: pathOf(test) });
      },
      onAfterTryTask: () => checkAssertions(vitest.expect.getState()),
      onAfterRunTask(test: Task) {
        unmountAll();
        if (untold.delete(test)) tellResult(test);
      },
      onAfterRunFiles(ran: Task[]) {
        untold.forEach(tellResult);
        const errors = ran.flatMap(suitesIn).flatMap(({ result }) => result?.errors ?? []);
        for (const error of errors) tell({ type: 'error', failure: failureOf(error) });
      },
    });
  };
}
