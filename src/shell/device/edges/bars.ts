/** The size of the system's bars on a device with a given screen. */
import type { Box } from '../../../platform/ui/core/view/box.ts';

export interface Bars extends Box {
  cutout?: 'notch' | 'island';
  /** How high the keyboard is. */
  keyboard: number;
}

const TABLET_DIP = 600;
/** The least height of an iPhone with each cutout. */
const NOTCH_DIP = 812;
const ISLAND_DIP = 852;

/** In dips. Android has gesture navigation. */
export function barsOf(look: 'android' | 'ios', width: number, height: number): Bars {
  const isUpright = height >= width;
  const bars = { left: 0, top: 24, right: 0, bottom: 24, keyboard: isUpright ? 300 : 200 };
  if (look === 'android') return bars;
  if (Math.min(width, height) >= TABLET_DIP) return { ...bars, bottom: 20, keyboard: isUpright ? 337 : 422 };
  const long = Math.max(width, height);
  if (long < NOTCH_DIP)
    return { ...bars, top: isUpright ? 20 : 0, bottom: 0, keyboard: isUpright ? 260 : 200 };
  const [cutout, depth] =
    long < ISLAND_DIP ? (['notch', long === NOTCH_DIP ? 44 : 47] as const) : (['island', 59] as const);
  return isUpright
    ? { ...bars, top: depth, bottom: 34, cutout, keyboard: 336 }
    : { left: depth, top: 0, right: depth, bottom: 21, cutout, keyboard: 209 };
}
