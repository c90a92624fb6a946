/** What an app's test.ts imports from @nativescript/unit-test-runner and its `runtime`. */
import type { RequireContext } from '../../platform/boot/modules.ts';
import { type Files, runFiles } from './run.ts';

/** Until version 4, for Karma's frameworks. */
export function runTestApp({ runTests }: { runTests?: () => unknown } = {}): void {
  runFiles(runTests ? { tests: runTests } : {});
}

/** From version 5, for Vitest. */
export class NativeScriptVitestCoordinator {
  constructor(private readonly options: { registry: Files }) {}

  async start(): Promise<void> {
    runFiles(this.options.registry);
  }
}

export function createWebpackTestRegistry(context: RequireContext): Files {
  return Object.fromEntries(context.keys().map((name) => [name, () => context(name)]));
}

/** `import.meta.glob` gives them as they are wanted. */
export function createViteTestRegistry(files: Files): Files {
  return files;
}

export { createViteTestRegistry as createNativeScriptTestRegistry };
