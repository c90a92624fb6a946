/** Finds the app's views, those that are not on the screen too, and the markup that they came from. */
import type { BackstackEntry, Frame, NavigationContext, View, ViewBase } from '@nativescript/core';
import { FrameBase } from '@nativescript/core/ui/frame/frame-common';
import { Source } from '@nativescript/core/utils/debug-source';
import { Application } from '../platform/application/index.ts';
import { fileNamed } from './hot/sources.ts';

/** The root view, then the modals. */
export function rootViews(): View[] {
  const root = Application.getRootView();
  return root ? [root, ...(root._getRootModalViews() as View[])] : [];
}

export function isFrame(view: ViewBase | undefined): view is Frame {
  return view instanceof FrameBase;
}

/** The pages that a frame is still to show. One in a tab that has not been opened has its first page here. */
export function waitingEntries(frame: Frame): BackstackEntry[] {
  const queue = (frame as unknown as { _navigationQueue: NavigationContext[] })._navigationQueue;
  return queue.flatMap(({ entry, isBackNavigation }) => (entry && !isBackNavigation ? entry : []));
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

/** The pages of the frames among a view's own views. */
export function pagesIn(view: ViewBase): { frame: Frame; page: View }[] {
  return ownViews(view)
    .filter(isFrame)
    .flatMap((frame) => entriesOf(frame).map(({ resolvedPage }) => ({ frame, page: resolvedPage })));
}

export function allViews(roots: ViewBase[] = rootViews()): ViewBase[] {
  return roots.flatMap((root) => [...ownViews(root), ...allViews(pagesIn(root).map(({ page }) => page))]);
}

/** Undefined for a view that was made in code. */
export function markupOf(view: ViewBase): { file: string; line: number } | undefined {
  const source: Source | undefined = Source.get(view);
  return source && { file: fileNamed(source.uri), line: source.line };
}
