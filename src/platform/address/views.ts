/** Finds the Frames and tabs among an app's views, in a way that holds for the same views built afresh. */
import type { BackstackEntry, Frame, ViewBase } from '@nativescript/core';
import { FrameBase } from '@nativescript/core/ui/frame/frame-common';
import { queueOf } from '../core-privates.ts';

export type Tabs = ViewBase & { selectedIndex: number; items?: ViewBase[] };

export function isFrame(view: ViewBase | undefined): view is Frame {
  return view instanceof FrameBase;
}

export function isTabs(view: ViewBase): view is Tabs {
  return '_paging' in view;
}

/** The pages that a frame is still to show. One in a tab that has not been opened has its first page here. */
export function waitingEntries(frame: Frame): BackstackEntry[] {
  return queueOf(frame).flatMap(({ entry, isBackNavigation }) => (entry && !isBackNavigation ? entry : []));
}

/** Oldest first. */
export function entriesOf(frame: Frame): BackstackEntry[] {
  return [...new Set([...frame.backStack, frame._currentEntry, ...waitingEntries(frame)])].filter(Boolean);
}

/** A view and its descendants, in the order of their markup, down to frames but not into them. */
export function ownViews(view: ViewBase): ViewBase[] {
  const views = [view];
  if (!isFrame(view)) view.eachChild((child) => views.push(...ownViews(child)) > 0);
  return views;
}

/** Views are paired by type and id, and among equals by order, which most edits leave alone. */
export function byIdentity(root: ViewBase): Map<string, ViewBase> {
  const counts = new Map<string, number>();
  return new Map(
    ownViews(root).map((view) => {
      const kind = `${view.typeName}#${view.id ?? ''}`;
      counts.set(kind, (counts.get(kind) ?? 0) + 1);
      return [`${kind}/${counts.get(kind)}`, view];
    }),
  );
}
