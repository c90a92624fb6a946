/** Tells tests and the development shell of an error that the app left to core or to its framework, which only log it. */

/** `nsweb/testing` looks for this on the console, and the shell for an event of this name. */
const CAUGHT = 'nsweb:caught';

export function reportCaught(thrown: unknown): void {
  // zone.js wraps what a promise was rejected with.
  const error: unknown = Object(thrown).rejection ?? thrown;
  const { message = error, stack, isReported } = Object(error) as Record<string, unknown>;
  // A stub has failed, or a link has led nowhere, and that has been said.
  if (isReported) return;
  console.debug(CAUGHT, JSON.stringify({ message: String(message), stack }));
  if (__DEV__) dispatchEvent(new ErrorEvent(CAUGHT, { error }));
}
