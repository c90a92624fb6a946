/** Starts the page that tests run on, loads them, and tells the command what happens. */
import { Application, Frame, GridLayout, Page } from '@nativescript/core';
import type { Failure, Selection, TestEvent } from '../../unit/events.ts';

declare const __nswebSelection: Selection;
declare function __nswebTestEvent(event: TestEvent): Promise<void>;

/** A loader for each file of tests, by its name. */
export type Files = Record<string, () => unknown>;

/** Loads the files and runs their tests. */
export type Adapter = (files: Files) => Promise<unknown>;

/** Taken now, since a test may fake the clock. */
export const later = setTimeout.bind(globalThis);

const LAST_ERRORS_MS = 50;

let adapter: Adapter;

export function tell(event: TestEvent): void {
  void __nswebTestEvent(event);
}

export function failureOf(error: unknown): Failure {
  const { message, stack } = Object(error) as Partial<Failure>;
  return { message: String(message ?? error), stack };
}

export function isSelected(path: string[]): boolean {
  const name = path.join(' ');
  return new RegExp(__nswebSelection.pattern).test(name) && !__nswebSelection.finished.includes(name);
}

/** A file that throws as it loads does not keep the others from running. */
export async function loadAll(files: Files): Promise<void> {
  for (const load of Object.values(files)) {
    try {
      await load();
    } catch (error) {
      tell({ type: 'error', failure: failureOf(error) });
    }
  }
}

export function runWith(chosen: Adapter): void {
  adapter = chosen;
}

/** As NativeScript's own runner has it, which is where Angular's TestBed looks for its place. */
export function createHost(): Frame {
  const frame = new Frame();
  frame.navigate({
    create: () => Object.assign(new Page(), { actionBarHidden: true, content: new GridLayout() }),
    animated: false,
  });
  return frame;
}

export function runFiles(files: Files): void {
  async function run(): Promise<void> {
    // The test's entry may go on to start the application by itself.
    await Promise.resolve();
    if (!Application.started) Application.run({ create: createHost });
    while (!Frame.topmost()?.currentPage?.isLoaded) await new Promise((resolve) => later(resolve));
    await adapter(files);
  }
  void run()
    .catch((error: unknown) => tell({ type: 'error', failure: failureOf(error) }))
    // After a moment, for an error that the last test has left on its way.
    .then(() => later(() => tell({ type: 'done' }), LAST_ERRORS_MS));
}

/** An error here leaves no test to wait for. */
export function runEntry(load: () => unknown): void {
  try {
    load();
  } catch (error) {
    tell({ type: 'error', failure: failureOf(error) });
    tell({ type: 'done' });
  }
}
