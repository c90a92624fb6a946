/** Keeps the screen on. A browser drops the lock whenever the page is hidden, so it is taken again on return. */

let lock: Promise<WakeLockSentinel> | undefined;

async function take(): Promise<void> {
  if (document.hidden) return;
  if (!navigator.wakeLock)
    throw new Error(
      'This browser cannot keep the screen on. Serve the app over HTTPS, in a current browser.',
    );
  await (lock = navigator.wakeLock.request('screen'));
}

function takeAgain(): void {
  take().catch(() => {});
}

export async function keepScreenOn(isWanted: boolean): Promise<void> {
  const held = lock;
  lock = undefined;
  document[isWanted ? 'addEventListener' : 'removeEventListener']('visibilitychange', takeAgain);
  await Promise.all([
    held?.then(
      (sentinel) => sentinel.release(),
      () => {},
    ),
    isWanted && take(),
  ]);
}
