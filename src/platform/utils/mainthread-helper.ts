/** Runs work on the thread that owns the views. */
import { reportAbsent } from '../absent/report.ts';

export function isMainThread(): boolean {
  return typeof document !== 'undefined';
}

export function dispatchToMainThread(work: () => void): void {
  if (!isMainThread())
    reportAbsent(
      'Running a function on the main thread from a worker',
      'It ran in the worker. Use postMessage.',
    );
  setTimeout(work);
}

export const dispatchToUIThread = dispatchToMainThread;
