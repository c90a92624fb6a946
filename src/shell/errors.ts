/** Hears the app's errors in development: shows them, tells the terminal, and knows when a save must reload the app. */
import { showsAnything } from '../platform/boot/failure.ts';
import { showUncaught } from './error-overlay.ts';
import { callsOf, describeCall } from './stack-trace.ts';

/** A framework draws some time after it has caught an error, if it draws at all. */
const BLANK_AFTER_MS = 500;

/** Those of a saved module, which the next save of it puts right by itself. */
const passing = new WeakSet<object>();
let hasOwnCodeThrown = false;
let hasMarkupFailed = false;

export function reportPassing(error: unknown): void {
  passing.add(Object(error));
  reportError(error);
}

/** Whether an error may have left a screen half built, or not built at all, so that there is nothing to update. */
export function hasFailed(kind: 'code' | 'markup'): boolean {
  return kind === 'code' ? hasOwnCodeThrown : hasMarkupFailed;
}

async function tell(heading: string, error: unknown): Promise<void> {
  const calls = await callsOf(error);
  const own = calls.filter(({ isOwn }) => isOwn);
  if (!passing.has(Object(error))) hasOwnCodeThrown ||= own.length > 0 || !showsAnything();
  const lines = [
    `${heading}: ${String(Object(error).message ?? error)}`,
    ...(own.length > 0 ? own : calls).map(describeCall),
  ];
  import.meta.hot?.send('nsweb:error', lines.join('\n    '));
}

function onUncaught(error: unknown): void {
  showUncaught(error);
  hasMarkupFailed ||= error instanceof Error && /\.xml\b/i.test(error.message);
  void tell('Uncaught error', error);
}

/** On a device the app goes on after such an error, so it is covered only if it has nothing to show. */
function onCaught(error: unknown): void {
  void tell('Unhandled error', error);
  setTimeout(() => showsAnything() || showUncaught(error), BLANK_AFTER_MS);
}

export function hearErrors(): void {
  addEventListener('error', ({ error, message }) => onUncaught(error ?? message));
  addEventListener('unhandledrejection', ({ reason }) => onUncaught(reason));
  addEventListener('nsweb:caught', (event) => onCaught((event as ErrorEvent).error));
}
