/** Keeps media queries, in stylesheets and in scripts, true to the window as it is resized. */
import { checkIfMediaQueryMatches, matchMedia } from '@nativescript/core/media-query-list';

/** Core knows no other features, and takes a query with one for false. The browser answers those. */
const FOREIGN_FEATURE =
  /\(\s*(?!(?:(?:m..-)?(?:device-)?(?:width|height)|orientation|prefers-color-scheme)\s*:)[^\s]/;

export const browserMatchMedia = globalThis.matchMedia?.bind(globalThis);

const answers = new Map<string, boolean>();

/** What core's stylesheets ask in place of `checkIfMediaQueryMatches`. */
export function matchesStyleQuery(query: string): boolean {
  const matches = checkIfMediaQueryMatches(query);
  answers.set(query, matches);
  return matches;
}

export function haveStyleQueriesChanged(): boolean {
  return [...answers].filter(([query, matched]) => matchesStyleQuery(query) !== matched).length > 0;
}

/** On a device a bare number is dips, and `px` means device pixels. */
export function installMatchMedia(): void {
  globalThis.matchMedia = (query) =>
    FOREIGN_FEATURE.test(query) ? browserMatchMedia(query) : (matchMedia(query) as unknown as MediaQueryList);
}
