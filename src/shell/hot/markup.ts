/**
 * Builds afresh each page, modal or root view that has a part of a saved markup file in it.
 * Core's own live sync closes every modal, and reaches neither a frame's history nor a tab that is not open.
 */
import type { Frame, View } from '@nativescript/core';
import { Application } from '../../platform/application/index.ts';
import { markupOf, ownViews, pagesIn, rootViews, waitingEntries } from '../views.ts';
import { notePlace, withoutTransition } from './place.ts';

const outdated = new WeakSet<View>();

/** A page is replaced when it is in front, because an app binds a page as it is navigated to. */
function replacePage(frame: Frame, page: View): void {
  if (frame.currentPage === page && waitingEntries(frame).length === 0) {
    const restore = notePlace(page);
    const fresh = withoutTransition(frame, frame.currentEntry, (entry) => frame.replacePage(entry));
    if (fresh) restore(fresh);
  } else if (!outdated.has(page)) {
    outdated.add(page);
    page.once('navigatedTo', () =>
      queueMicrotask(() => {
        outdated.delete(page);
        replacePage(frame, page);
      }),
    );
  }
}

function reopenModal(modal: View): void {
  const [opener, options, restore] = [modal._modalParent!, modal._modalOptions!, notePlace(modal)];
  const { closeCallback } = options;
  // The app is not to hear of this closing.
  options.closeCallback = () => {
    options.closeCallback = closeCallback;
    restore(opener.showModal(modal._moduleName, options));
  };
  modal.closeModal();
}

function replaceRoot(root: View): void {
  const restore = notePlace(root);
  Application.resetRootView();
  restore(Application.getRootView());
}

/** Returns false, having changed nothing, if only a reload can show the files. */
export function rebuild(files: Set<string>): boolean {
  const isAffected = (view: View): boolean =>
    ownViews(view).some((own) => files.has(markupOf(own)?.file ?? ''));
  const affectedPages = (view: View): ReturnType<typeof pagesIn> =>
    pagesIn(view).flatMap((found) => (isAffected(found.page) ? found : affectedPages(found.page)));

  const [root, ...modals] = rootViews();
  if (!root) return false;
  const roots = [root, ...modals].filter(isAffected);
  const pages = [root, ...modals].filter((view) => !roots.includes(view)).flatMap(affectedPages);
  // Nothing says how to make again a view that the app made in code. Nor can a modal outlive what it was opened over.
  const views = [...roots, ...pages.map(({ page }) => page)];
  if (views.some((view) => !view._moduleName)) return false;
  if (roots.some((view) => view !== (modals.at(-1) ?? root))) return false;

  for (const { frame, page } of pages) replacePage(frame, page);
  for (const view of roots) (view === root ? replaceRoot : reopenModal)(view);
  return true;
}
