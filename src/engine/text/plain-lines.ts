/** Breaks lines at spaces and hyphens, which is all that most text in alphabets needs. */
import { textWidth } from './font-metrics.ts';
import type { Line, Run } from './lines.ts';

/** Anything after which, or before which, a browser may break a line in some other way. */
const NOT_PLAIN =
  /[^\n -~\u00a0-\u00ac\u00ae-\u00b3\u00b5-\u024f\u0370-\u052f\u2019]|\?\S|[^\s\w][([{<]|-[^\s\p{L}]|\|/u;
/** A word up to its hyphen, then the spaces that hang at a line's end, then a line feed. */
const PIECE = /([^ \n-]*-?)( *)(\n?)/g;

interface Piece {
  run: Run;
  word: string;
  space: number;
  endsLine: boolean;
  /** Whether a line may end after it. A word may go on in the next run. */
  isBreak: boolean;
}

export function isPlain(runs: Run[]): boolean {
  return !runs.some(({ text }) => NOT_PLAIN.test(text));
}

function piecesOf(run: Run): Piece[] {
  return [...run.text.matchAll(PIECE)]
    .filter(([whole]) => whole)
    .map(([whole, word, spaces, lineFeed]) => ({
      run,
      word,
      space: spaces.length && spaces.length * textWidth(' ', run.font, run.letterSpacing),
      endsLine: !!lineFeed,
      isBreak: /[ \n-]$/.test(whole),
    }));
}

function widthOf({ word, run }: Piece): number {
  return textWidth(word, run.font, run.letterSpacing);
}

/** A word that is wider than the line breaks anywhere, so each of its letters is a word. */
function letters(piece: Piece): Piece[][] {
  const all = [...piece.word];
  const inner = all.slice(0, -1).map((word) => [{ ...piece, word, space: 0, endsLine: false }]);
  return [...inner, [{ ...piece, word: all.at(-1) ?? '' }]];
}

export function breakPlainLines(runs: Run[], maxWidth: number): Line[] {
  const lines: Line[] = [];
  let line: Line | undefined;
  let end = 0;

  const place = (word: Piece[], mayBeSplit: boolean): void => {
    const width = word.reduce((sum, piece) => sum + widthOf(piece), 0);
    if (width > 0 && end + width > maxWidth) line = undefined;
    if (width > maxWidth && mayBeSplit)
      return word.flatMap(letters).forEach((letter) => place(letter, false));
    if (!line) {
      lines.push((line = { width: 0, runs: [] }));
      end = 0;
    }
    if (width > 0) line.width = end + width;
    for (const { run } of word) if (line.runs.at(-1) !== run) line.runs.push(run);
    end += width + word.at(-1)!.space;
    if (word.at(-1)!.endsLine) line = undefined;
  };

  let word: Piece[] = [];
  for (const piece of runs.flatMap(piecesOf)) {
    word.push(piece);
    if (!piece.isBreak) continue;
    place(word, true);
    word = [];
  }
  if (word.length > 0) place(word, true);
  return lines;
}
