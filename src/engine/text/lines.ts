/**
 * Breaks text into lines. The rules for all scripts are a large download, so they are fetched when text first needs
 * them. Until they arrive such text is broken as plain text is, and then everything is measured again.
 */
import { track } from '../activity.ts';
import { textMetricsChanged } from './font-arrival.ts';
import { breakPlainLines, isPlain } from './plain-lines.ts';

/** Lengths here are CSS pixels, and a font is CSS's `font` shorthand. */
export interface Run {
  text: string;
  font: string;
  letterSpacing: number;
}

export interface Line {
  width: number;
  /** Those that have text on this line. */
  runs: Run[];
}

export type LineBreaker = (maxWidth: number) => Line[];

let fullRules: typeof import('./full-lines.ts') | undefined;
let loading: Promise<void> | undefined;

async function loadFullRules(): Promise<void> {
  fullRules = await import('./full-lines.ts');
  textMetricsChanged();
}

export function lineBreakerFor(runs: Run[]): LineBreaker {
  if (!isPlain(runs)) {
    if (fullRules) return fullRules.prepareLines(runs);
    // Offline it may never arrive. The browser has logged that, and wrong predictions are corrected once drawn.
    loading ??= track(loadFullRules()).catch(() => {});
  }
  return (maxWidth) => breakPlainLines(runs, maxWidth);
}
