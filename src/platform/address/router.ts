/** Joins a framework's router to the address bar: shows its URL after the `#`, and gives it the links that name one. */
import { holdHistory, onHashVisit, showHash, startingHash } from '../../engine/back/back-stack.ts';
import { entryTrail } from '../../engine/back/history-mirror.ts';
import { withoutMovesUntil } from '../ui/frame/watchers.ts';

export interface Router {
  /** Goes to a URL as the app itself would, through its guards. Rejects if no route has it. */
  open(url: string): Promise<unknown>;
  /** Where it is now. */
  url(): string;
  /** Where an address with no hash leads. Default: `/`. */
  home?: string;
}

export interface Address {
  /** To be called with the router's URL whenever that has changed. */
  show(url: string): void;
  /** Opens a URL as if the user had followed a link to it. */
  follow(url: string): void;
  /** Opens each URL in turn, with no transitions. Once one leads elsewhere, it goes straight to the last. */
  retrace(urls: string[]): Promise<unknown>;
  stop(): void;
}

let routerCount = 0;

/** While there is one, pages have no addresses of their own. */
export function hasRouter(): boolean {
  return routerCount > 0;
}

/** Any other hash, such as an OAuth answer, is not a route. */
export function isRoute(hash: string): boolean {
  return hash.startsWith('/');
}

let firstShown: string | undefined;
let hasMoved = false;

/** A hash that is no route is the app's to read, so it stays until the app has gone on from its first screen. */
export function showRoute(url: string): void {
  hasMoved ||= url !== (firstShown ??= url);
  if (hasMoved || !startingHash() || isRoute(startingHash())) showHash(url);
}

/** The URLs that led to the one that was reloaded, the oldest first and itself last. Of a link, that one alone. */
export function startingTrail(): string[] {
  const all = isRoute(startingHash()) ? [...entryTrail(), startingHash()].filter(isRoute) : [];
  // A dialog's entry has the URL of the page beneath.
  return all.filter((url, index) => url !== all[index - 1]);
}

export function warnOfUnopened(url: string): void {
  console.warn(`[nsweb] The address names ${url}, which no route of the app would open.`);
}

export function joinRouter(router: Router): Address {
  const follow = (url: string): void => {
    if (url === '' || isRoute(url))
      holdHistory(router.open(url || (router.home ?? '/')).catch(() => warnOfUnopened(url)));
  };
  const retrace = async (urls: string[]): Promise<void> => {
    for (const url of urls.slice(0, -1)) {
      if (router.url() !== url) await router.open(url).catch(() => {});
      if (router.url() !== url) break;
      // Until its page is in the history.
      await new Promise((resolve) => setTimeout(resolve));
    }
    const last = urls.at(-1)!;
    if (router.url() !== last) await router.open(last).catch(() => warnOfUnopened(last));
  };
  const stopListening = onHashVisit(follow, true);
  routerCount++;
  return {
    show: showRoute,
    retrace: (urls) => holdHistory(withoutMovesUntil(retrace(urls))),
    follow,
    stop() {
      routerCount--;
      stopListening();
    },
  };
}
