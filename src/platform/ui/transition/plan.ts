/** Works out how two pages move, from what the navigation asked for. */
import type { NavigationTransition } from '@nativescript/core';
import { reversed } from '../../../engine/timeline.ts';
import { reportAbsent } from '../../absent/report.ts';
import { IS_IOS_LOOK } from '../../look/look.ts';
import { findEasing } from '../animation/curves.ts';
import type { Transition } from './index.ts';
import { type Moves, namedMoves, push } from './named.ts';

/** Here `enter` is for the page that appears and `exit` for the one that goes, whichever way the Frame is going. */
export interface Plan extends Moves {
  durationMs: number;
  easing: string;
}

const NAMED_TIMING = { durationMs: 300, easing: 'ease-in-out' };
const LOOK_TIMING = IS_IOS_LOOK
  ? { durationMs: 400, easing: 'cubic-bezier(0.3, 0.75, 0.1, 1)' }
  : { durationMs: 150, easing: 'ease-in-out' };

function oriented(moves: Moves, isBack: boolean): Moves {
  return isBack ? { ...moves, enter: reversed(moves.exit), exit: reversed(moves.enter) } : moves;
}

function customMoves(instance: Transition, isBack: boolean): Moves | undefined {
  if (!instance.createWebKeyframes) {
    reportAbsent(`The transition ${instance.constructor.name}`, 'Give it a createWebKeyframes method.');
    return undefined;
  }
  const ask = instance.createWebKeyframes.bind(instance);
  if (!isBack) return { enter: ask('enter') ?? [], exit: ask('exit') ?? [] };
  return {
    enter: ask('popEnter') ?? reversed(ask('exit') ?? []),
    exit: ask('popExit') ?? reversed(ask('enter') ?? []),
  };
}

function chosenMoves(
  { name, instance }: NavigationTransition,
  isBack: boolean,
  isRtl: boolean,
): Moves | undefined {
  if (instance) return customMoves(instance as unknown as Transition, isBack);
  if (!name || name === 'default') return undefined;
  const moves = namedMoves(name, isRtl);
  if (!moves)
    reportAbsent(`The transition "${name}"`, 'Use slide, fade, flip, explode, curl or one of their kin.');
  return moves && oriented(moves, isBack);
}

export function planTransition(
  asked: NavigationTransition | undefined,
  isBack: boolean,
  isRtl: boolean,
): Plan {
  const moves = asked && chosenMoves(asked, isBack, isRtl);
  const timing = moves ? NAMED_TIMING : LOOK_TIMING;
  const durationMs = Number(asked?.instance?.getDuration() ?? asked?.duration);
  return {
    ...(moves ?? oriented(IS_IOS_LOOK ? push(isRtl) : namedMoves('fade')!, isBack)),
    durationMs: durationMs > 0 ? durationMs : timing.durationMs,
    easing: findEasing(asked?.instance?.getCurve() ?? asked?.curve) ?? timing.easing,
  };
}
