/** Keeps the browser tab's title and colour those of the page in front. */
import type { Frame, Page, View } from '@nativescript/core';
import { frameStack } from '@nativescript/core/ui/frame/frame-stack';
import { ASIDE_CLASS } from '../../../engine/back/back-stack.ts';
import { elementOf } from '../core/view/element.ts';
import { showThemeColor } from './theme-color.ts';
import { frontWatchers } from './watchers.ts';

let ownTitle: string | undefined;
let isPending = false;

/** The title that the document came with. */
export function appName(): string {
  return (ownTitle ??= document.title);
}

/** The first words in a view. An icon font's glyphs are not letters. */
function wordsIn(view: View | undefined): string | undefined {
  const { text } = (view ?? {}) as { text?: unknown };
  let words = /[\p{L}\p{N}]/u.test(String(text ?? '')) ? String(text) : undefined;
  view?.eachChildView((child) => !(words ??= wordsIn(child)));
  return words;
}

export function titleOf(page: Page | undefined): string | undefined {
  return page?.hasActionBar ? page.actionBar.title || wordsIn(page.actionBar.titleView) : undefined;
}

/** The last used comes last. */
export function framesInSight(): Frame[] {
  return frameStack.filter(
    (frame) => frame.isLoaded && !elementOf(frame)?.closest(`.${ASIDE_CLASS}`),
  ) as Frame[];
}

export function refreshDocumentTitle(): void {
  if (isPending) return;
  isPending = true;
  queueMicrotask(() => {
    isPending = false;
    const fallback = appName();
    const pages = framesInSight().flatMap((frame) => frame._resolvedPage ?? []);
    const titles = pages.map(titleOf);
    const title = String(titles.findLast(Boolean) ?? fallback);
    if (document.title !== title) document.title = title;
    showThemeColor(pages);
    for (const watcher of frontWatchers) watcher();
  });
}
