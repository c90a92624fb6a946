/** Carries the user's place, which is tabs, frames' histories and scroll offsets, over to a view built afresh. */
import type { BackstackEntry, Frame, NavigationEntry, ViewBase } from '@nativescript/core';
import { noteScroll, restoreScroll } from '../../platform/address/scroll.ts';
import {
  byIdentity,
  entriesOf,
  isFrame,
  isTabs,
  type Tabs,
  waitingEntries,
} from '../../platform/address/views.ts';

/** Puts the place that was noted into the new view. */
export type Restore<Target = ViewBase> = (view: Target) => void;

/** Runs a navigation without its transition, but leaves the transition for the way back. */
export function withoutTransition(
  frame: Frame,
  entry: NavigationEntry,
  navigate: (entry: NavigationEntry) => void,
): ViewBase | undefined {
  navigate({ ...entry, animated: false });
  const added = waitingEntries(frame).at(-1);
  added?.resolvedPage.once('navigatedTo', () => (added.entry = entry));
  return added?.resolvedPage;
}

function noteHistory(frame: Frame): Restore<Frame> {
  const visits = entriesOf(frame).map(({ entry, resolvedPage }) => ({
    entry,
    restore: notePlace(resolvedPage),
  }));
  return (fresh) => {
    const first: BackstackEntry | undefined = entriesOf(fresh)[0];
    visits.forEach(({ entry, restore }, index) => {
      // The new frame has the page that its markup gives it, by name or as a child.
      const isGiven = index === 0 && first && first.entry.moduleName === entry.moduleName;
      const page = isGiven
        ? first.resolvedPage
        : withoutTransition(fresh, entry, (quiet) => fresh.navigate({ ...quiet, clearHistory: index === 0 }));
      if (page) restore(page);
    });
  };
}

function noteTab({ selectedIndex = 0 }: Tabs): Restore<Tabs> {
  return (tabs) => {
    const select = (): void => {
      if (selectedIndex < (tabs.items?.length ?? 0)) tabs.selectedIndex = selectedIndex;
    };
    select();
    // Again, since the page's code may yet bind it to a new model.
    tabs.once('loaded', select);
  };
}

function noteState(view: ViewBase): Restore | undefined {
  if (isFrame(view)) return only(isFrame, noteHistory(view));
  if (isTabs(view)) return only(isTabs, noteTab(view));
  const offset = noteScroll(view);
  return offset && ((fresh) => restoreScroll(fresh, offset));
}

function only<Kind extends ViewBase>(
  isKind: (view: ViewBase) => view is Kind,
  restore: Restore<Kind>,
): Restore {
  return (view) => isKind(view) && restore(view);
}

export function notePlace(root: ViewBase): Restore {
  const noted = new Map([...byIdentity(root)].map(([identity, view]) => [identity, noteState(view)]));
  return (fresh) => {
    for (const [identity, view] of byIdentity(fresh)) noted.get(identity)?.(view);
  };
}
