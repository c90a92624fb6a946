/** Finds the app's views, those that are not on the screen too, and the markup that they came from. */
import type { Frame, View, ViewBase } from '@nativescript/core';
import { Source } from '@nativescript/core/utils/debug-source';
import { entriesOf, isFrame, ownViews } from '../platform/address/views.ts';
import { Application } from '../platform/application/index.ts';
import { fileNamed } from './hot/sources.ts';

export { entriesOf, isFrame, ownViews, waitingEntries } from '../platform/address/views.ts';

/** The root view, then the modals. */
export function rootViews(): View[] {
  const root = Application.getRootView();
  return root ? [root, ...(root._getRootModalViews() as View[])] : [];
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
