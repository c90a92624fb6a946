/** Notices fonts, or rules for breaking lines, that arrive after text was measured without them. */
import { forgetFontMetrics } from './font-metrics.ts';

let generation = 0;
let listener: (() => void) | undefined;

/** Measurements made under another number are stale. */
export function fontGeneration(): number {
  return generation;
}

export function textMetricsChanged(): void {
  generation++;
  listener?.();
}

export function watchFonts(onArrival: () => void): void {
  listener = onArrival;
  document.fonts.addEventListener('loadingdone', () => {
    forgetFontMetrics();
    textMetricsChanged();
  });
}
