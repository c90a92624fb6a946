/** Keeps the router's URL after the address's `#`, and opens the screen that a reload or a link names there. */
import { track } from '../../engine/activity.ts';
import { holdHistory, startingHash } from '../../engine/back/back-stack.ts';
import { isRoute, joinRouter, startingTrail, warnOfUnopened } from '../../platform/address/router.ts';

interface RouterEvent {
  error?: { code?: number };
}

interface Router {
  url: string;
  routerState: { root: { firstChild: unknown } };
  events: { subscribe(observer: { next(event: RouterEvent): void; complete(): void }): unknown };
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
  get<Service>(token: unknown, ifNone?: null): Service;
}

/** How long tests wait for a navigation. Its guards may wait on the user, or on a server. */
const NAVIGATION_WAIT_MS = 2000;

/** The code of the router's error for a URL that no route matches. */
const NO_MATCH = 4002;

/** Read now, since the history is about to be brought into line with an app that has no pages yet. */
const TRAIL = startingTrail();
/** Set until the pages that were behind a reloaded screen are being opened again. */
let endHold: (() => void) | undefined;
if (TRAIL.length > 1) void holdHistory(new Promise<void>((end) => (endHold = end)));

function follow(router: Router, zone: NgZone, strategy: Strategy, home: string): void {
  let canFallBack = isRoute(startingHash());
  let isHidden = false;
  let endWait: (() => void) | undefined;

  const address = joinRouter({
    home,
    url: () => router.url,
    // Reviewed at once, or the history would be given the URL that the router has just left.
    open: (url) => zone.run(() => router.navigateByUrl(url)).then(review),
  });

  const review = (): void => {
    if (router.getCurrentNavigation()) return;
    endWait?.();
    endWait = undefined;
    if (endHold) {
      endHold();
      endHold = undefined;
      void address.retrace(TRAIL).then(review);
    } else if (router.routerState.root.firstChild) {
      // A modal's routes cannot be opened without the modal.
      if (!isHidden && strategy._modalNavigationDepth === 0) address.show(router.url);
    } else if (canFallBack) {
      canFallBack = false;
      warnOfUnopened(startingHash());
      // After a refusal the router takes itself to be at `/` already.
      void zone.run(() => router.navigateByUrl(home, { onSameUrlNavigation: 'reload' }));
    }
  };
  const onEvent = ({ error }: RouterEvent = {}): void => {
    // A stale link is no fault of the app's, and gets a warning as the app falls back.
    if (error?.code === NO_MATCH && canFallBack && !router.routerState.root.firstChild)
      Object.assign(error, { isReported: true });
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

  router.events.subscribe({ next: onEvent, complete: address.stop });
  if (router.getCurrentNavigation() || router.routerState.root.firstChild) onEvent();
}

/** Called as the router's location is made. Returns the URL to start at. */
export function followAddress(
  strategy: Strategy,
  startPath: string | undefined,
  injector: Injector,
  tokens: Record<'LocationStrategy' | 'NgZone' | 'Router' | 'ROUTES', unknown>,
): string | undefined {
  // The router is still being made, and an app with dialogs alone has this location but no router.
  void Promise.resolve().then(() => {
    if (!injector.get(tokens.ROUTES, null) || injector.get(tokens.LocationStrategy) !== strategy) return;
    const zone = injector.get<NgZone>(tokens.NgZone);
    zone.runOutsideAngular(() => follow(injector.get(tokens.Router), zone, strategy, startPath || '/'));
  });
  return (endHold ? TRAIL[0] : TRAIL.at(-1)) ?? startPath;
}
