/** Joins a framework's router to the address bar: shows its URL after the `#`, and gives it the links that name one. */
import { holdHistory, onHashVisit, showHash } from '../../engine/back/back-stack.ts';

export interface Router {
  /** Goes to a URL as the app itself would, through its guards. Rejects if no route has it. */
  open(url: string): Promise<unknown>;
  /** Where an address with no hash leads. Default: `/`. */
  home?: string;
}

export interface Address {
  /** To be called with the router's URL whenever that has changed. */
  show(url: string): void;
  /** Opens a URL as if the user had followed a link to it. */
  follow(url: string): void;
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

export function warnOfUnopened(url: string): void {
  console.warn(`[nsweb] The address names ${url}, which no route of the app would open.`);
}

export function joinRouter(router: Router): Address {
  const follow = (url: string): void => {
    if (url === '' || isRoute(url))
      holdHistory(router.open(url || (router.home ?? '/')).catch(() => warnOfUnopened(url)));
  };
  const stopListening = onHashVisit(follow, true);
  routerCount++;
  return {
    show: showHash,
    follow,
    stop() {
      routerCount--;
      stopListening();
    },
  };
}
