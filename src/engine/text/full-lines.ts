/** Breaks lines in any script, by Unicode's rules. */
import { clearCache } from '@chenglou/pretext';
import { prepareRichInline, walkRichInlineLineRanges } from '@chenglou/pretext/rich-inline';
import { fontGeneration } from './font-arrival.ts';
import type { Line, LineBreaker, Run } from './lines.ts';

let measuredWithFonts = 0;

export function prepareLines(runs: Run[]): LineBreaker {
  if (measuredWithFonts !== fontGeneration()) clearCache();
  measuredWithFonts = fontGeneration();
  const prepared = prepareRichInline(runs, { whiteSpace: 'pre-wrap' });
  return (maxWidth) => {
    const lines: Line[] = [];
    walkRichInlineLineRanges(prepared, maxWidth, ({ width, fragments }) => {
      lines.push({ width, runs: fragments.map(({ itemIndex }) => runs[itemIndex]) });
    });
    return lines;
  };
}
