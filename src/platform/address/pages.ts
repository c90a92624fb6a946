/** The setting `urls`: shows the page in front in the address, and opens the listed page that a link names. */
import type { Frame, ViewBase } from '@nativescript/core';
import { holdHistory, onHashVisit, showHash, startingHash } from '../../engine/back/back-stack.ts';
import { Application } from '../application/index.ts';
import { framesInSight } from '../ui/frame/document-title.ts';
import { frameWatchers, frontWatchers, withoutMoves } from '../ui/frame/watchers.ts';
import { addressOf, linkedPage, type ListedPages } from './links.ts';
import { contextOfEntry, nameOfEntry, openPage, pageName } from './named-pages.ts';
import { returnAfterReloads } from './reload.ts';
import { hasRouter, isRoute } from './router.ts';
import { entriesOf, isFrame, isTabs, ownViews } from './views.ts';

const urls = __NSWEB_SETTINGS__.urls;
const PAGES: ListedPages = Object.fromEntries(
  Object.entries((typeof urls === 'object' && urls.pages) || {}).map(([name, list]) => [
    pageName(name),
    list,
  ]),
);

/** Those of the root view and of the pages that they show. A modal has no address, since it owes its opener an answer. */
function framesOf(view: ViewBase | undefined = Application.getRootView()): Frame[] {
  const frames = view ? ownViews(view).filter(isFrame) : [];
  return frames.flatMap((frame) => [
    frame,
    ...entriesOf(frame)
      .slice(-1)
      .flatMap(({ resolvedPage }) => framesOf(resolvedPage)),
  ]);
}

function frontFrame(): Frame | undefined {
  const root = Application.getRootView();
  const frames = framesInSight().filter((frame) => frame === root || frame._hasAncestorView(root));
  return frames.findLast((frame) => !frames.some((inner) => inner._hasAncestorView(frame)));
}

/** A page that has no name shares the address of the one before it. */
function addressIn(frame: Frame | undefined): string {
  const shown = frame ? [...frame.backStack, frame._currentEntry] : [];
  const entry = shown.findLast((each) => each && nameOfEntry(each.entry))?.entry;
  return entry ? addressOf(PAGES, nameOfEntry(entry)!, contextOfEntry(entry)) : '/';
}

function selectTabsAround(view: ViewBase): void {
  for (let child = view; child.parent; child = child.parent) {
    const index = isTabs(child.parent) ? child.parent.items!.indexOf(child) : -1;
    if (isTabs(child.parent) && index >= 0) child.parent.selectedIndex = index;
  }
}

function follow(address: string): void {
  const frame = frontFrame();
  if (hasRouter() || !frame || !isRoute(address) || address === '/' || address === addressIn(frame)) return;
  const page = linkedPage(PAGES, address);
  if (!page)
    return console.warn(
      `[nsweb] The address names ${address}, which a link may not open. List the page in the setting "urls".`,
    );
  const showing = framesOf().find((each) => {
    const entry = entriesOf(each).at(-1)?.entry;
    return entry && addressOf(PAGES, nameOfEntry(entry) ?? '', contextOfEntry(entry)) === address;
  });
  if (showing) return selectTabsAround(showing);
  try {
    openPage(frame, page.name, { context: page.context });
  } catch (error) {
    reportError(error);
  }
}

export function showPagesInAddress(): void {
  let link = returnAfterReloads() ? undefined : startingHash();
  frontWatchers.add(() => !hasRouter() && link === undefined && showHash(addressIn(frontFrame())));
  onHashVisit(follow);
  frameWatchers.add(() => {
    // Once the app has shown the page that it begins with.
    if (link === undefined || !frontFrame()?.navigationQueueIsEmpty()) return;
    const address = link;
    link = undefined;
    holdHistory(Promise.resolve().then(() => withoutMoves(() => follow(address))));
  });
}
