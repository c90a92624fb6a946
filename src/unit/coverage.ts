/** Turns V8's counts for the bundle into counts for the lines of the app's own scripts, as lcov. */
import { decodedMappings } from '@jridgewell/trace-mapping';
import type { MemorySite } from '../bundler/memory-site.ts';
import type { Outcome } from './run.ts';

/** How often each line ran, by file and line. */
export type LineCounts = Map<string, Map<number, number>>;

const SCRIPT = /\.([cm]?[jt]sx?|vue|svelte)$/;
const OF_TESTS = /\.(spec|test)\.\w+$|(^|\/)(tests|__tests__|__mocks__)\/|\/test\.[jt]s$/;

/** A count for each character. Ranges nest, and the innermost holds. */
function countsOf({ source = '', functions }: Outcome['coverage'][number]): Uint32Array {
  const counts = new Uint32Array(source.length);
  const ranges = functions.flatMap((each) => each.ranges);
  ranges.sort((a, b) => b.endOffset - b.startOffset - (a.endOffset - a.startOffset));
  for (const { startOffset, endOffset, count } of ranges) counts.fill(count, startOffset, endOffset);
  return counts;
}

/** A line counts as often as the first code on it ran. */
export function countLines(scripts: Outcome['coverage'], site: MemorySite): LineCounts {
  const files: LineCounts = new Map();
  for (const script of scripts) {
    const map = site.mapOf(script.url);
    if (!map) continue;
    const counts = countsOf(script);
    const paths = map.sources
      .map(site.ownFileOf)
      .map((path) => (path && SCRIPT.test(path) && !OF_TESTS.test(path) ? path : undefined));
    const rows = script.source!.split('\n');
    const firsts = new Map<string, { path: string; line: number; column: number; count: number }>();
    let offset = 0;
    decodedMappings(map).forEach((segments, row) => {
      for (const [at, source, line = 0, column = 0] of segments) {
        const path = source === undefined ? undefined : paths[source];
        // A bracket that closes a block is no code, and lies outside the block's range.
        if (!path || !/[\w$'"`]/.test(rows[row][at] ?? '')) continue;
        const key = `${path}:${line}`;
        if (column < (firsts.get(key)?.column ?? Infinity))
          firsts.set(key, { path, line: line + 1, column, count: counts[offset + at] });
      }
      offset += (rows[row]?.length ?? 0) + 1;
    });
    for (const { path, line, count } of firsts.values()) {
      const lines = files.get(path) ?? files.set(path, new Map()).get(path)!;
      lines.set(line, (lines.get(line) ?? 0) + count);
    }
  }
  return files;
}

const hitsIn = (lines: Map<number, number>): number => [...lines.values()].filter(Boolean).length;

export function lcovOf(files: LineCounts): string {
  const records = [...files.keys()].sort().flatMap((path) => {
    const lines = files.get(path)!;
    const rows = [...lines].sort(([a], [b]) => a - b).map(([line, count]) => `DA:${line},${count}`);
    return [`SF:${path}`, ...rows, `LF:${lines.size}`, `LH:${hitsIn(lines)}`, 'end_of_record'];
  });
  return `${records.join('\n')}\n`;
}

export function describeCoverage(files: LineCounts): string {
  const sum = (count: typeof hitsIn): number =>
    [...files.values()].reduce((total, lines) => total + count(lines), 0);
  return `The tests ran ${sum(hitsIn)} of ${sum(({ size }) => size)} lines.`;
}
