/** What Forward would open again in a Frame, with what lay ahead inside each of those pages. */
import type { ViewBase } from '@nativescript/core';
import { stepsAhead } from '../../../engine/back/forward.ts';
import { byIdentity, isFrame, isTabs } from '../../address/views.ts';
import { elementOf } from '../core/view/element.ts';
import type { Revisitable } from './revisit.ts';

export interface Ahead {
  entry: Revisitable;
  /** Gives the page, once it has been built afresh, the tabs and the steps ahead that it had. */
  resume?(page: ViewBase): void;
}

export function aheadOf(frame: ViewBase): Ahead[] {
  return stepsAhead(elementOf(frame)) as Ahead[];
}

/** For a page that is about to be torn down. Undefined if no Frame of it has a step ahead. */
export function noteAheadIn(page: ViewBase): Ahead['resume'] {
  const noted = new Map<string, number | Ahead[]>();
  for (const [identity, view] of byIdentity(page))
    if (isTabs(view)) noted.set(identity, view.selectedIndex);
    else if (isFrame(view) && aheadOf(view).length > 0) noted.set(identity, aheadOf(view));
  if (![...noted.values()].some(Array.isArray)) return undefined;
  return (fresh) => {
    for (const [identity, view] of byIdentity(fresh)) {
      const state = noted.get(identity);
      if (typeof state === 'number') Object.assign(view, { selectedIndex: state });
      else if (isFrame(view)) for (const step of state ?? []) view._offerAgain(step);
    }
  };
}
