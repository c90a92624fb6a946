/** Returns the user, after a reload, to the pages and tabs that were open. What is kept is this browser tab's alone. */
import type { View } from '@nativescript/core';
import { holdHistory, startingHash } from '../../engine/back/back-stack.ts';
import { Application } from '../application/index.ts';
import { APP_PREFIX } from '../storage/own-items.ts';
import { notePlace, type Place, restorePlace, watchFrames } from './place.ts';

interface Noted {
  hash: string;
  /** The modules of the root view that the app began with, and of the one that it had come to. */
  roots: [first: string, last: string];
  place: Place;
}

const KEY = `${APP_PREFIX}place`;

let isReturn: boolean | undefined;
let isForgetting = false;

function moduleOf(root: View | undefined): string {
  return root?._moduleName ?? '';
}

function write(noted?: Noted): void {
  try {
    sessionStorage.removeItem(KEY);
    if (noted && !isForgetting) sessionStorage.setItem(KEY, JSON.stringify(noted));
  } catch {
    // Where storage is full or blocked, a reload starts at the first page.
  }
}

function read(): Noted | undefined {
  const [arrival] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  try {
    const noted = JSON.parse(sessionStorage.getItem(KEY) ?? '') as Noted;
    // A link is never a return, even to the same address.
    return arrival.type !== 'navigate' && noted.hash === startingHash() ? noted : undefined;
  } catch {
    return undefined;
  }
}

/** Makes the next reload a fresh start. */
export function forgetPlace(): void {
  isForgetting = true;
}

/** Returns whether this start is a return to a noted place. */
export function returnAfterReloads(): boolean {
  if (isReturn !== undefined) return isReturn;
  const noted = read();
  isReturn = !!noted;
  // Taken now, so that a page that fails as it is restored does not fail again at the next reload.
  write();
  watchFrames();
  let first: View | undefined;
  const restore = async ({ roots, place }: Noted): Promise<void> => {
    await Promise.resolve();
    const now = moduleOf(Application.getRootView());
    if (now !== roots[1] && roots[1] && now === roots[0]) Application.resetRootView({ moduleName: roots[1] });
    if (moduleOf(Application.getRootView()) === roots[1]) restorePlace(Application.getRootView(), place);
    // Pages that are opened without a move take no time.
    await new Promise((resolve) => setTimeout(resolve));
  };
  const launched = new Promise<void>((resolve) =>
    Application.on(Application.initRootViewEvent, () => {
      first ??= Application.getRootView();
      resolve();
    }),
  );
  // The browser still has the entries for those pages, and skips ones that are pushed with no touch.
  if (noted) holdHistory(launched.then(() => restore(noted)).catch(reportError));

  const note = (): void => {
    const root = Application.getRootView();
    const hash = location.hash.slice(1);
    if (root) write({ hash, roots: [moduleOf(first), moduleOf(root)], place: notePlace(root) });
  };
  addEventListener('pagehide', note);
  document.addEventListener('visibilitychange', () => document.hidden && note());
  return isReturn;
}
