/** Notes where the user is, which is each Frame's history, each selected tab and each scroll offset, as data, and goes there again. */
import type { Frame, NavigationEntry, ViewBase } from '@nativescript/core';
import { holdHistory } from '../../engine/back/back-stack.ts';
import { aheadOf } from '../ui/frame/ahead.ts';
import { frameWatchers, withoutMoves } from '../ui/frame/watchers.ts';
import { gateOf, noteArrival, replayingFrames } from './gates.ts';
import { inputCount } from './input.ts';
import { contextOfEntry, nameOfEntry, openPage } from './named-pages.ts';
import { fromPlainText, plainText } from './plain-data.ts';
import { noteScroll, type Offset, restoreScroll } from './scroll.ts';
import { byIdentity, entriesOf, isFrame, isTabs, type Tabs } from './views.ts';

interface Visit {
  name?: string;
  /** The entry's options, as `plainText` has them. Missing if they are not plain. */
  options?: string;
  place: Place;
}

interface History {
  /** The page that the app must come to by itself: see `gates.ts`. */
  gate?: string;
  visits: Visit[];
  /** What Forward would open. */
  ahead: Visit[];
}

/** By each view's identity: a Frame's history, the index of a tab, or a scroll offset. */
export type Place = Record<string, History | number | Offset>;

const OPTIONS = [
  'bindingContext',
  'backstackVisible',
  'animated',
  'transition',
  'transitionAndroid',
  'transitioniOS',
] as const;

/** For a Frame that has not been shown since the reload, such as one in another tab. */
const awaited = new WeakMap<Frame, History>();
const idleListeners = new WeakMap<Frame, () => void>();

function noteVisit(entry: NavigationEntry, page?: ViewBase): Visit {
  const options = Object.fromEntries(OPTIONS.map((key) => [key, entry[key]]));
  // A transition's instance is not worth the page.
  for (const key of OPTIONS)
    if (key.startsWith('transition') && !plainText(options[key])) delete options[key];
  return {
    name: nameOfEntry(entry),
    options: plainText({ ...options, context: contextOfEntry(entry) }),
    place: page ? notePlace(page) : {},
  };
}

export function notePlace(root: ViewBase): Place {
  const place: Place = {};
  for (const [identity, view] of byIdentity(root)) {
    if (isTabs(view)) place[identity] = view.selectedIndex;
    else if (isFrame(view)) {
      const visits = entriesOf(view).map(({ entry, resolvedPage }) => noteVisit(entry, resolvedPage));
      place[identity] = awaited.get(view) ?? {
        gate: gateOf(view),
        visits,
        ahead: aheadOf(view).map(({ entry }) => noteVisit(entry)),
      };
    } else if (noteScroll(view)) place[identity] = noteScroll(view)!;
  }
  return place;
}

function isIdle(frame: Frame): boolean {
  return frame.isLoaded && !!frame.currentPage && frame.navigationQueueIsEmpty();
}

function nextIdle(frame: Frame): Promise<void> {
  const before = idleListeners.get(frame);
  return new Promise((resolve) => idleListeners.set(frame, () => (before?.(), resolve())));
}

async function whenIdle(frame: Frame): Promise<void> {
  if (!isIdle(frame)) await nextIdle(frame);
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

function namesIn(frame: Frame): (string | undefined)[] {
  return entriesOf(frame).map(({ entry }) => nameOfEntry(entry));
}

/** Whether the Frame has the first of the noted pages already. */
function isUnderWay(frame: Frame, { gate, visits }: History): boolean {
  const given = namesIn(frame);
  return (
    given.includes(gate) && given.every((name, index) => index < visits.length && name === visits[index].name)
  );
}

/** An app that begins otherwise than at the gate may go on by itself, as from a splash. If it waits for the user, it has its reason. */
async function reachesGate(frame: Frame, history: History): Promise<boolean> {
  await whenIdle(frame);
  const inputs = inputCount();
  const isThere = (): boolean => isUnderWay(frame, history) || namesIn(frame).at(-1) === history.gate;
  const arrives = async (): Promise<boolean> => {
    while (!isThere() && inputCount() === inputs) await nextIdle(frame);
    return inputCount() === inputs;
  };
  if (isThere()) return true;
  awaited.delete(frame);
  const arrival = arrives();
  void holdHistory(arrival);
  return arrival;
}

function offerAhead(frame: Frame, { name, options }: Visit): void {
  if (!name || !options) return;
  const entry = fromPlainText<NavigationEntry>(options);
  const again = (): void => openPage(frame, name, entry);
  frame._offerAgain({ entry: { ...entry, _visit: { name, props: entry.context, again } } });
}

async function replay(frame: Frame, history: History): Promise<void> {
  const { gate, visits, ahead } = history;
  const isKept = isUnderWay(frame, history);
  const start = isKept ? 0 : visits.findLastIndex(({ name }) => name === gate);
  const given = entriesOf(frame).slice(isKept ? 0 : -1);
  for (const [index, visit] of visits.slice(Math.max(start, 0)).entries()) {
    const page = start >= 0 && given[index]?.resolvedPage;
    if (!page && !(await reopen(frame, visit, index === 0))) return;
    restorePlace(page || frame.currentPage, visit.place);
  }
  for (const visit of ahead) offerAhead(frame, visit);
}

async function restoreHistory(frame: Frame, history: History): Promise<void> {
  awaited.set(frame, history);
  const mayGoOn = await reachesGate(frame, history);
  awaited.delete(frame);
  if (!mayGoOn) return;
  replayingFrames.add(frame);
  await replay(frame, history).finally(() => replayingFrames.delete(frame));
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
    else if (Array.isArray(noted)) restoreScroll(view, noted);
    else if (typeof noted === 'object' && isFrame(view)) restoreHistory(view, noted).catch(reportError);
  }
}

export function watchFrames(): void {
  frameWatchers.add((frame) => {
    if (!isIdle(frame)) return;
    noteArrival(frame);
    idleListeners.get(frame)?.();
    idleListeners.delete(frame);
  });
}
