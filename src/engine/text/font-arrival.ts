/** Notices fonts that arrive after text was measured without them. */
import { clearCache } from '@chenglou/pretext';
import { forgetFontMetrics } from './font-metrics.ts';

let generation = 0;

/** Measurements made under another number are stale. */
export function fontGeneration(): number {
  return generation;
}

export function watchFonts(onArrival: () => void): void {
  document.fonts.addEventListener('loadingdone', () => {
    generation++;
    forgetFontMetrics();
    clearCache();
    onArrival();
  });
}
