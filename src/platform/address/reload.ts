/** Returns the user, after a reload, to the pages and tabs that were open. */
import type { View } from '@nativescript/core';
import { holdHistory } from '../../engine/back/back-stack.ts';
import { Application } from '../application/index.ts';
import { inputCount, watchInput } from './input.ts';
import { leaveNotes, takeNote } from './notes.ts';
import { notePlace, type Place, restorePlace, watchFrames } from './place.ts';

interface Noted {
  /** The module of the root view. */
  root: string;
  place: Place;
}

let isReturn: boolean | undefined;

function moduleOf(root: View | undefined): string {
  return root?._moduleName ?? '';
}

/** Another root view, such as a login's, is the app's to replace. */
function whenRootIs(module: string): Promise<void> {
  return new Promise((resolve) =>
    Application.on(Application.initRootViewEvent, () => {
      if (inputCount() === 0 && moduleOf(Application.getRootView()) === module) resolve();
    }),
  );
}

async function restore({ root, place }: Noted): Promise<void> {
  await whenRootIs(root);
  restorePlace(Application.getRootView(), place);
  // Pages that are opened without a move take no time.
  await new Promise((resolve) => setTimeout(resolve));
}

/** Returns whether this start is a return to a noted place. None is noted while `isPassing`. */
export function returnAfterReloads(isPassing = (): boolean => false): boolean {
  if (isReturn !== undefined) return isReturn;
  const noted = takeNote<Noted>('place');
  watchInput();
  watchFrames();
  // The browser still has the entries for those pages, and skips ones that are pushed with no touch.
  if (noted) holdHistory(restore(noted).catch(reportError));
  leaveNotes('place', (): Noted | undefined => {
    const root = Application.getRootView();
    return root && !isPassing() ? { root: moduleOf(root), place: notePlace(root) } : undefined;
  });
  return (isReturn = !!noted);
}
