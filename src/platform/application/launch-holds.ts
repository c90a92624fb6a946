/** What a device has ready from the start, and the app's launch must therefore wait for. */

export let launchHold: Promise<unknown> | undefined;

/** Has no effect once the app has been run. */
export function holdLaunch(until: Promise<unknown>): void {
  launchHold = Promise.allSettled([launchHold, until]);
}
