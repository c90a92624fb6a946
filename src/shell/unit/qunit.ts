/** Runs tests on the app's own QUnit. */
import type { Failure } from '../../unit/events.ts';
import { type Adapter, isSelected, loadAll, tell } from './run.ts';

interface Details {
  module?: string;
  name: string;
  failed: number;
  skipped?: boolean;
  todo?: boolean;
  result: boolean;
  message?: string;
  actual?: unknown;
  expected?: unknown;
  source?: string;
}

declare const QUnit: Record<
  'testStart' | 'log' | 'testDone' | 'done',
  (listener: (details: Details) => void) => void
> & {
  config: { currentModule?: { name: string } };
  dump: { parse(value: unknown): string };
  test: unknown;
  start(): void;
};

const pathOf = ({ module, name }: Pick<Details, 'module' | 'name'>): string[] => [
  ...(module ? module.split(' > ') : []),
  name,
];

/** QUnit's own filter takes one pattern, and in old versions no function. So a test that is not wanted is not defined. */
function defineOnlySelected(): void {
  QUnit.test = new Proxy(QUnit.test as () => void, {
    apply: (define, self, args) =>
      isSelected(pathOf({ module: QUnit.config.currentModule?.name, name: args[0] }))
        ? Reflect.apply(define, self, args)
        : undefined,
  });
}

export function setUp(): Adapter {
  defineOnlySelected();
  let failures: Failure[] = [];
  QUnit.testStart((test) => ((failures = []), tell({ type: 'start', path: pathOf(test) })));
  QUnit.log(({ result, message = 'Failed', source, actual, expected }) => {
    const values =
      expected === undefined
        ? ''
        : `: expected ${QUnit.dump.parse(expected)}, but got ${QUnit.dump.parse(actual)}`;
    if (!result) failures.push({ message: message + values, stack: source });
  });
  QUnit.testDone((test) => {
    const state = test.skipped || test.todo ? 'skipped' : test.failed > 0 ? 'failed' : 'passed';
    if (isSelected(pathOf(test)))
      tell({ type: 'end', path: pathOf(test), state, failures: state === 'failed' ? failures : [] });
  });
  return async (files) => {
    await loadAll(files);
    await new Promise((resolve) => (QUnit.done(resolve), QUnit.start()));
  };
}
