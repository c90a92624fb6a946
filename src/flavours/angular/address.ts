/** Keeps the router's URL after the address's `#`, and opens the screen that a reload or a link names there. */
import { track } from '../../engine/activity.ts';
import { onHashVisit, showHash, startingHash } from '../../engine/back/back-stack.ts';

interface Router {
  url: string;
  routerState: { root: { firstChild: unknown } };
  events: { subscribe(observer: { next(): void; complete(): void }): unknown };
  getCurrentNavigation(): { extras: { skipLocationChange?: boolean } } | null;
  navigateByUrl(url: string, options?: { onSameUrlNavigation: 'reload' }): Promise<boolean>;
}

interface NgZone {
  run<Result>(work: () => Result): Result;
  runOutsideAngular(work: () => void): void;
}

interface Strategy {
  _modalNavigationDepth: number;
}

interface Injector {
  get<Service>(token: unknown): Service;
}

/** How long tests wait for a navigation. Its guards may wait on the user, or on a server. */
const NAVIGATION_WAIT_MS = 2000;

/** Any other hash, such as an OAuth answer, is not the router's. */
function isRoute(hash: string): boolean {
  return hash.startsWith('/');
}

function warnOfUnopened(url: string): void {
  console.warn(`[nsweb] The address names ${url}, which no route of the app would open.`);
}

function follow(router: Router, zone: NgZone, strategy: Strategy, home: string): void {
  let canFallBack = isRoute(startingHash());
  let isHidden = false;
  let endWait: (() => void) | undefined;

  const review = (): void => {
    if (router.getCurrentNavigation()) return;
    endWait?.();
    endWait = undefined;
    if (router.routerState.root.firstChild) {
      // A modal's routes cannot be opened without the modal.
      if (!isHidden && strategy._modalNavigationDepth === 0) showHash(router.url);
    } else if (canFallBack) {
      canFallBack = false;
      warnOfUnopened(startingHash());
      // After a refusal the router takes itself to be at `/` already.
      void zone.run(() => router.navigateByUrl(home, { onSameUrlNavigation: 'reload' }));
    }
  };
  const onEvent = (): void => {
    const navigation = router.getCurrentNavigation();
    if (navigation) isHidden = !!navigation.extras.skipLocationChange;
    if (navigation && !endWait) {
      void track(
        new Promise<void>((end) => {
          endWait = end;
          setTimeout(end, NAVIGATION_WAIT_MS);
        }),
      );
    }
    void track(new Promise((later) => setTimeout(later)).then(review));
  };

  const stop = onHashVisit((hash) => {
    if (hash === '' || isRoute(hash))
      zone.run(() => router.navigateByUrl(hash || home)).catch(() => warnOfUnopened(hash));
  });
  router.events.subscribe({ next: onEvent, complete: stop });
  if (router.getCurrentNavigation() || router.routerState.root.firstChild) onEvent();
}

/** Called as the router's location is made. Returns the URL to start at. */
export function followAddress(
  strategy: Strategy,
  startPath: string | undefined,
  injector: Injector,
  tokens: Record<'LocationStrategy' | 'NgZone' | 'Router', unknown>,
): string | undefined {
  // The router is still being made, and an app with dialogs alone has this location but no router.
  void Promise.resolve().then(() => {
    if (injector.get(tokens.LocationStrategy) !== strategy) return;
    const zone = injector.get<NgZone>(tokens.NgZone);
    zone.runOutsideAngular(() => follow(injector.get(tokens.Router), zone, strategy, startPath || '/'));
  });
  return isRoute(startingHash()) ? startingHash() : startPath;
}
