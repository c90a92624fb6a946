/** Predicts the size of text in a box of a given width, without reading the DOM. */
import { faceOf } from './faces.ts';
import { type Extent, fontExtent, inkOverflow, textWidth } from './font-metrics.ts';
import { type LineBreaker, lineBreakerFor, type Run } from './lines.ts';

export type { Run };

export interface ParagraphStyle {
  font: string;
  wrap: boolean;
  /** Zero for no limit. */
  maxLines: number;
  /** Added between lines, not around the paragraph. */
  lineSpacing: number;
}

export interface Size {
  width: number;
  height: number;
}

/**
 * Text that may need taller lines than its font's. An accented capital exceeds them by a pixel at most, which matters
 * only where a line lies above it; single lines keep one height, so that rows of names stay even.
 */
const NOT_ASCII = /[^\t-~]/;
const NOT_LATIN = /[^\t-~\u00a0-\u017f\u2010-\u2027]/;
/** A device's lines grow only for these, from Hebrew and Arabic to Thai and Khmer, and not for accents or emoji. */
const TALL_SCRIPT = /[\u0590-\u1cff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** Text to be painted with `white-space: pre-wrap` and `overflow-wrap: break-word`, or `pre` if it does not wrap. */
export class Paragraph {
  private readonly leading: number;
  private width?: number;
  private readonly hasBreaks: boolean;
  private breakLines?: LineBreaker;

  constructor(
    private readonly runs: Run[],
    readonly style: ParagraphStyle,
  ) {
    const tallRuns = runs.filter(({ text, font }) =>
      (faceOf(font) ? TALL_SCRIPT : style.wrap ? NOT_ASCII : NOT_LATIN).test(text),
    );
    this.leading = 2 * tallRuns.reduce((most, run) => Math.max(most, inkOverflow(run.text, run.font)), 0);
    this.hasBreaks = runs.some((run) => /[\n\t]/.test(run.text));
  }

  private get naturalWidth(): number {
    return (this.width ??= this.runs.reduce(
      (sum, run) => sum + textWidth(run.text, run.font, run.letterSpacing),
      0,
    ));
  }

  /** Needs no measuring of the text itself. */
  get oneLineHeight(): number {
    return this.heightOfLine(this.runs);
  }

  /** The `line-height` with which text in this font must be painted. */
  lineHeight(font: string): number {
    const { ascent, descent } = fontExtent(font);
    return ascent + descent + this.leading + this.style.lineSpacing;
  }

  fitsOneLine(maxWidth: number): boolean {
    return !this.hasBreaks && this.naturalWidth <= maxWidth;
  }

  measure(maxWidth: number): Size {
    const { wrap, maxLines, lineSpacing } = this.style;
    if (!wrap || this.fitsOneLine(maxWidth)) {
      return { width: this.naturalWidth, height: this.oneLineHeight };
    }

    this.breakLines ??= lineBreakerFor(this.runs);
    const size = { width: 0, height: -lineSpacing };
    for (const { width, runs } of this.breakLines(maxWidth).slice(0, maxLines || undefined)) {
      size.width = Math.max(size.width, width);
      size.height += this.heightOfLine(runs) + lineSpacing;
    }
    return size;
  }

  /** Runs share a baseline, and the paragraph's own font counts on every line, as CSS's strut does. */
  private heightOfLine(runs: Run[]): number {
    const line: Extent = { ...fontExtent(this.style.font) };
    for (const run of runs) {
      const { ascent, descent } = fontExtent(run.font);
      line.ascent = Math.max(line.ascent, ascent);
      line.descent = Math.max(line.descent, descent);
    }
    return line.ascent + line.descent + this.leading;
  }
}
