/** Gives the browser's Back, and Escape, to the innermost thing on the screen that can answer. */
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

/** In the order in which they were last used. */
const targets = new Set<BackTarget>();
const hashListeners = new Set<(hash: string) => void>();
let mirror: HistoryMirror | undefined;
let hash: string | undefined;
let firstHash: string | undefined;
let isSyncPending = false;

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

/** For a router: what followed the address's `#` when the app was opened or reloaded. */
export function startingHash(): string {
  return (firstHash ??= location.hash.slice(1));
}

/** For a router: shows its URL after the address's `#`, without adding to the history. */
export function showHash(routerUrl: string): void {
  hash = routerUrl;
  backChanged();
}

/** For a router: hears of a hash that the user typed or followed a link to. Returns the way to stop. */
export function onHashVisit(listener: (hash: string) => void): () => void {
  hashListeners.add(listener);
  return () => void hashListeners.delete(listener);
}

function isInReach({ element }: BackTarget): boolean {
  return !element.closest('[inert]') && element.getClientRects().length > 0;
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
  const back = (): boolean => {
    const target = innermost((each) => each.steps() > 0);
    try {
      if (target && (target.isSystem || !intercept())) target.goBack();
    } catch (error) {
      reportError(error);
    }
    return !!target;
  };
  const visit = (typed: string): void => hashListeners.forEach((listener) => listener(typed.slice(1)));
  // Read now, since a reload is about to unwind the history to an older address.
  startingHash();
  mirror = new HistoryMirror({ depth, back, visit });
  backChanged();

  addEventListener('keydown', (event) => {
    if (event.key !== 'Escape' || event.isComposing || event.defaultPrevented) return;
    innermost((target) => !!target.dismiss)?.dismiss!();
  });
}
