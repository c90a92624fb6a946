/**
 * Tells the pages that an app lets its user into, as after a login, from those that the user can simply go to.
 * A reload must not open the first kind: whatever the app knew when it did so may be gone.
 */
import type { BackstackEntry, Frame } from '@nativescript/core';
import { Application } from '../application/index.ts';
import { elementOf } from '../ui/core/view/element.ts';
import { inputCount, wasLastInputIn } from './input.ts';
import { holdsLinks, PAGES } from './listed.ts';
import { nameOfEntry } from './named-pages.ts';
import { entriesOf } from './views.ts';

interface Seen {
  entries: BackstackEntry[];
  inputs: number;
  wasAtLogin: boolean;
  /** The page that the app began the Frame with, or else the last that it let the user into with no way back. */
  base: string | undefined;
}

const seen = new WeakMap<Frame, Seen>();
const pastGates = new WeakSet<BackstackEntry>();
/** Their navigations repeat the user's own. */
export const replayingFrames = new WeakSet<Frame>();

/** One with no name can never be told again. */
const gateName = ({ entry }: BackstackEntry): string => nameOfEntry(entry) ?? '?';

function isLogin({ entry, resolvedPage }: BackstackEntry): boolean {
  return holdsLinks(nameOfEntry(entry)) || !!elementOf(resolvedPage)?.querySelector('input[type=password]');
}

/** A drawer or a bar beside the Frame clears its history too, and offers its pages to anyone. */
function isOpenToAll(frame: Frame, entry: BackstackEntry, before: Seen): boolean {
  const isFromMenu =
    inputCount() > before.inputs &&
    wasLastInputIn(elementOf(Application.getRootView())) &&
    !wasLastInputIn(elementOf(frame));
  return isFromMenu || Object.hasOwn(PAGES, gateName(entry));
}

/** To be called whenever a Frame has come to rest. */
export function noteArrival(frame: Frame): void {
  const entries = entriesOf(frame);
  const before = seen.get(frame);
  let base = before ? before.base : nameOfEntry(entries[0].entry);
  const added =
    before && !replayingFrames.has(frame) && entries.find((entry) => !before.entries.includes(entry));
  if (added) {
    const isCleared = added === entries[0];
    if (before.wasAtLogin || (isCleared && !isOpenToAll(frame, added, before))) {
      pastGates.add(added);
      if (isCleared) base = gateName(added);
    }
  }
  seen.set(frame, { entries, inputs: inputCount(), wasAtLogin: isLogin(entries.at(-1)!), base });
}

/** The page that the app must come to by itself, before the rest of the Frame's history may be opened again. */
export function gateOf(frame: Frame): string | undefined {
  const entries = entriesOf(frame);
  const last = entries.findLast((entry) => pastGates.has(entry));
  return last
    ? gateName(last)
    : seen.has(frame)
      ? seen.get(frame)!.base
      : entries[0] && nameOfEntry(entries[0].entry);
}
