/** Gives the browser's Back, and Escape, to the innermost thing on the screen that can answer. */
import { track } from '../activity.ts';
import { goForward } from './forward.ts';
import { HistoryMirror } from './history-mirror.ts';

export interface BackTarget {
  element: HTMLElement;
  /** How many Backs in a row it can answer. */
  steps(): number;
  goBack(): void;
  /** Answers Escape. */
  dismiss?(): void;
  /** Stands for the system's own UI, such as an alert, whose Back an app cannot intercept. */
  isSystem?: boolean;
}

/** Marks an element, such as a tab that is not selected, whose history no run of Backs will reach. */
export const ASIDE_CLASS = 'ns-aside';

/** How long the history waits for a navigation, whose guards may wait on the user or on a server. */
const MAX_HOLD_MS = 2000;

/** In the order in which they were last used. */
const targets = new Set<BackTarget>();
/** Each with whether it is a router's. */
const hashListeners = new Map<(hash: string) => void, boolean>();
let mirror: HistoryMirror | undefined;
let hash: string | undefined;
let firstHash: string | undefined;
let isSyncPending = false;
let holds = 0;
/** True while a Back or a Forward is answered whose move the browser has played itself, as under a swipe. */
export let isMoveShown = false;

/** Adds a target, or makes it the latest: of two side by side, the latest answers. */
export function offerBack(target: BackTarget): void {
  targets.delete(target);
  targets.add(target);
  backChanged();
}

export function withdrawBack(target: BackTarget): void {
  if (targets.delete(target)) backChanged();
}

/** To be called when a target's steps have changed. Changes made together cost the history one move. */
export function backChanged(): void {
  if (isSyncPending) return;
  isSyncPending = true;
  queueMicrotask(() => {
    isSyncPending = false;
    if (!mirror) return;
    mirror.hash = hash;
    mirror.sync();
  });
}

/** Leaves the history as it is until `work` settles, so that entries which the app is about to need are not dropped. */
export function holdHistory(work: Promise<unknown>): Promise<unknown> {
  holds++;
  const patience = new Promise((resolve) => setTimeout(resolve, MAX_HOLD_MS));
  return track(
    Promise.race([work, patience]).finally(() => {
      holds--;
      backChanged();
    }),
  );
}

/** For a router: what followed the address's `#` when the app was opened or reloaded. */
export function startingHash(): string {
  return (firstHash ??= location.hash.slice(1));
}

/** For a router: shows its URL after the address's `#`, without adding to the history. */
export function showHash(routerUrl: string): void {
  hash = routerUrl;
  backChanged();
}

/** Hears of a hash that the user typed or followed a link to, and if `isRouter` went forward to. Returns the way to stop. */
export function onHashVisit(listener: (hash: string) => void, isRouter = false): () => void {
  hashListeners.set(listener, isRouter);
  return () => void hashListeners.delete(listener);
}

function isInReach({ element }: { element: HTMLElement | undefined }): boolean {
  return !!element && !element.closest('[inert]') && element.getClientRects().length > 0;
}

function innermost(canAnswer: (target: BackTarget) => boolean): BackTarget | undefined {
  const able = [...targets].filter((target) => canAnswer(target) && isInReach(target));
  return able.findLast(
    ({ element }) => !able.some((other) => other.element !== element && element.contains(other.element)),
  );
}

function depth(): number {
  return [...targets]
    .filter(({ element }) => element.isConnected && !element.closest(`.${ASIDE_CLASS}`))
    .reduce((sum, target) => sum + target.steps(), 0);
}

/** `intercept` is asked before each Back, and returns true if it has dealt with it. */
export function startBackStack(intercept: () => boolean): void {
  const back = (isShown: boolean): boolean => {
    isMoveShown = isShown;
    const target = innermost((each) => each.steps() > 0);
    try {
      if (target && (target.isSystem || !intercept())) target.goBack();
    } catch (error) {
      reportError(error);
    }
    isMoveShown = false;
    return !!target;
  };
  const visit = (typed: string): void => hashListeners.forEach((_, listener) => listener(typed.slice(1)));
  const forward = (steps: number, arrived: string, isShown: boolean): void => {
    // A router goes there by its URL, and so through its guards.
    if ([...hashListeners.values()].includes(true) && arrived !== new URL(`#${hash}`, location.href).hash)
      return visit(arrived);
    isMoveShown = isShown;
    try {
      while (steps > 0 && goForward(isInReach)) steps--;
    } catch (error) {
      reportError(error);
    }
    isMoveShown = false;
  };
  // Read now, since a reload is about to unwind the history to an older address.
  startingHash();
  mirror = new HistoryMirror({ depth, back, forward, visit, isBusy: () => holds > 0 });
  backChanged();

  addEventListener('keydown', (event) => {
    if (event.key !== 'Escape' || event.isComposing || event.defaultPrevented) return;
    innermost((target) => !!target.dismiss)?.dismiss!();
  });
}
