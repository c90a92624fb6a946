/** The setting `urls`: shows the page in front in the address, and opens the listed page that a link names. */
import type { Frame, ViewBase } from '@nativescript/core';
import { holdHistory, onHashVisit, startingHash } from '../../engine/back/back-stack.ts';
import { Application } from '../application/index.ts';
import { framesInSight } from '../ui/frame/document-title.ts';
import { frameWatchers, frontWatchers, withoutMoves } from '../ui/frame/watchers.ts';
import { inputCount } from './input.ts';
import { addressOf, linkedPage } from './links.ts';
import { holdsLinks, PAGES } from './listed.ts';
import { contextOfEntry, nameOfEntry, openPage } from './named-pages.ts';
import { returnAfterReloads } from './reload.ts';
import { hasRouter, isRoute, showRoute } from './router.ts';
import { entriesOf, isFrame, isTabs, ownViews } from './views.ts';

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

function isKept(page: ViewBase): boolean {
  return framesOf().some((frame) => entriesOf(frame).some(({ resolvedPage }) => resolvedPage === page));
}

/** The name of the page in front, once its Frame is at rest. */
function pageAtRest(): { name: string | undefined } | undefined {
  const frame = frontFrame();
  return frame?.currentEntry && frame.navigationQueueIsEmpty()
    ? { name: nameOfEntry(frame.currentEntry) }
    : undefined;
}

export function showPagesInAddress(): void {
  /** One that has still to be opened. The address keeps it meanwhile, and so does a reload. */
  let link: string | undefined;
  /** One that has been opened, the page beneath it, and the names of all that it has been opened over. */
  let opened: { address: string; beneath: ViewBase; over: Set<string | undefined> } | undefined;
  const isReturn = returnAfterReloads(() => link !== undefined);
  let isFirstPage = true;
  link = isReturn ? undefined : startingHash();

  function review(): void {
    const page = pageAtRest();
    if (!page) return;
    // After a reload that has led to the login, the address is a link like any other.
    if (isReturn && isFirstPage && holdsLinks(page.name)) link = startingHash();
    isFirstPage = false;
    // The first page has gone on by itself, as a splash does, and taken the linked one out of the history.
    if (opened && inputCount() === 0 && !opened.over.has(page.name) && !isKept(opened.beneath))
      link ??= opened.address;
    if (
      link === undefined ||
      (holdsLinks(page.name) && linkedPage(PAGES, link) && linkedPage(PAGES, link)!.name !== page.name)
    )
      return;
    const address = link;
    link = undefined;
    if (linkedPage(PAGES, address))
      opened = {
        address,
        beneath: frontFrame()!.currentPage,
        over: (opened?.over ?? new Set()).add(page.name),
      };
    // A return after a reload may be about to open the same page.
    const turn = new Promise((resolve) => (isReturn ? setTimeout(resolve) : resolve(undefined)));
    void holdHistory(turn.then(() => withoutMoves(() => follow(address))));
  }

  frontWatchers.add(() => {
    if (!hasRouter() && link === undefined && frontFrame()?._currentEntry) showRoute(addressIn(frontFrame()));
  });
  onHashVisit((address) => {
    opened = undefined;
    if (holdsLinks(pageAtRest()?.name) && linkedPage(PAGES, address)) showRoute((link = address));
    else follow(address);
  });
  frameWatchers.add(review);
}
