/** Notes where the user is, which is each Frame's history and each selected tab, as data, and goes there again. */
import type { Frame, NavigationEntry, ViewBase } from '@nativescript/core';
import { holdHistory } from '../../engine/back/back-stack.ts';
import { frameWatchers, withoutMoves } from '../ui/frame/watchers.ts';
import { contextOfEntry, nameOfEntry, openPage } from './named-pages.ts';
import { fromPlainText, plainText } from './plain-data.ts';
import { byIdentity, entriesOf, isFrame, isTabs, type Tabs } from './views.ts';

interface Visit {
  name?: string;
  /** The entry's options, as `plainText` has them. Missing if they are not plain. */
  options?: string;
  place: Place;
}

interface History {
  /** The page that the app itself began this Frame with. */
  first?: string;
  visits: Visit[];
}

/** By each view's identity: a Frame's history, or the index of a tab. */
export type Place = Record<string, History | number>;

const OPTIONS = [
  'bindingContext',
  'backstackVisible',
  'animated',
  'transition',
  'transitionAndroid',
  'transitioniOS',
] as const;

const firstPages = new WeakMap<Frame, string | undefined>();
/** For a Frame that has not been shown since the reload, such as one in another tab. */
const awaited = new WeakMap<Frame, History>();
const idleListeners = new WeakMap<Frame, () => void>();

function noteVisit(entry: NavigationEntry, page: ViewBase): Visit {
  const options = Object.fromEntries(OPTIONS.map((key) => [key, entry[key]]));
  // A transition's instance is not worth the page.
  for (const key of OPTIONS)
    if (key.startsWith('transition') && !plainText(options[key])) delete options[key];
  return {
    name: nameOfEntry(entry),
    options: plainText({ ...options, context: contextOfEntry(entry) }),
    place: notePlace(page),
  };
}

export function notePlace(root: ViewBase): Place {
  const place: Place = {};
  for (const [identity, view] of byIdentity(root)) {
    if (isTabs(view)) place[identity] = view.selectedIndex;
    else if (isFrame(view)) {
      const visits = entriesOf(view).map(({ entry, resolvedPage }) => noteVisit(entry, resolvedPage));
      place[identity] = awaited.get(view) ?? { first: firstPages.get(view), visits };
    }
  }
  return place;
}

function isIdle(frame: Frame): boolean {
  return frame.isLoaded && !!frame.currentPage && frame.navigationQueueIsEmpty();
}

export function whenIdle(frame: Frame): Promise<void> {
  const before = idleListeners.get(frame);
  return new Promise((resolve) =>
    isIdle(frame) ? resolve() : idleListeners.set(frame, () => (before?.(), resolve())),
  );
}

/** Returns false if the page is gone, or fails with what was kept of its context. */
async function reopen(frame: Frame, { name, options }: Visit, clearHistory: boolean): Promise<boolean> {
  if (!name || !options) return false;
  const before = frame.currentPage;
  const asked = new Promise((resolve) => frame.once('navigatingTo', resolve));
  try {
    withoutMoves(() => openPage(frame, name, { ...fromPlainText<NavigationEntry>(options), clearHistory }));
    // React navigates when it next renders, and not at all to a screen that the app does not offer.
    await holdHistory(asked);
  } catch (error) {
    console.warn(`[nsweb] The page "${name}" could not be opened again: ${String(error)}`);
  }
  await whenIdle(frame);
  return frame.currentPage !== before && nameOfEntry(frame.currentEntry) === name;
}

async function restoreHistory(frame: Frame, history: History): Promise<void> {
  const { first, visits } = history;
  awaited.set(frame, history);
  await whenIdle(frame);
  awaited.delete(frame);
  const given = entriesOf(frame).map(({ entry }) => nameOfEntry(entry));
  const isUnderWay = given.every((name, index) => index < visits.length && name === visits[index].name);
  // An app that begins otherwise than it did, as at its login, has its reason.
  if (!isUnderWay && (given.length > 1 || given[0] !== first)) return;
  for (const [index, visit] of visits.entries()) {
    const page = isUnderWay && entriesOf(frame)[index]?.resolvedPage;
    if (!page && !(await reopen(frame, visit, index === 0))) return;
    restorePlace(page || frame.currentPage, visit.place);
  }
}

function restoreTab(tabs: Tabs, index: number): void {
  const select = (): void => {
    if (index >= 0 && index < (tabs.items?.length ?? 0)) tabs.selectedIndex = index;
  };
  select();
  // Again, since the page's code may yet bind it to a new model.
  if (!tabs.isLoaded) tabs.once('loaded', select);
}

export function restorePlace(root: ViewBase, place: Place): void {
  for (const [identity, view] of byIdentity(root)) {
    const noted = place[identity];
    if (typeof noted === 'number' && isTabs(view)) restoreTab(view, noted);
    else if (typeof noted === 'object' && isFrame(view)) restoreHistory(view, noted).catch(reportError);
  }
}

export function watchFrames(): void {
  frameWatchers.add((frame) => {
    if (!isIdle(frame)) return;
    if (!firstPages.has(frame)) firstPages.set(frame, nameOfEntry(frame.currentEntry));
    idleListeners.get(frame)?.();
    idleListeners.delete(frame);
  });
}
