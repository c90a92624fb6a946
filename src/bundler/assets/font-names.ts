/** Reads a TrueType or OpenType file's heights, and the names by which iOS knows it. Android uses the file's own name. */

const FAMILY = 1;
const FULL_NAME = 4;
const POSTSCRIPT_NAME = 6;
const TYPOGRAPHIC_FAMILY = 16;
const MACINTOSH = 1;

export interface FontNames {
  /** Names that this face shares with its bold and italic siblings. */
  families: string[];
  /** Names of this face alone. */
  faces: string[];
  weight: number;
  italic: boolean;
  /** In ems from the baseline: the height of a line, and that of the highest and lowest glyphs. */
  metrics?: Record<'ascent' | 'descent' | 'top' | 'bottom', number>;
}

function tableOffset(font: Buffer, tag: string): number | undefined {
  for (let index = 0; index < font.readUInt16BE(4); index++) {
    const record = 12 + index * 16;
    if (font.toString('latin1', record, record + 4) === tag) return font.readUInt32BE(record + 8);
  }
  return undefined;
}

function namesWithId(font: Buffer, table: number, ids: number[]): string[] {
  const names = new Set<string>();
  for (let index = 0; index < font.readUInt16BE(table + 2); index++) {
    const record = table + 6 + index * 12;
    if (!ids.includes(font.readUInt16BE(record + 6))) continue;
    const start = table + font.readUInt16BE(table + 4) + font.readUInt16BE(record + 10);
    const bytes = font.subarray(start, start + font.readUInt16BE(record + 8));
    names.add(
      font.readUInt16BE(record) === MACINTOSH
        ? bytes.toString('latin1')
        : Buffer.from(bytes).swap16().toString('utf16le'),
    );
  }
  return [...names];
}

function metricsOf(font: Buffer): FontNames['metrics'] {
  const [head, lines] = ['head', 'hhea'].map((tag) => tableOffset(font, tag));
  if (head === undefined || lines === undefined) return undefined;
  const ems = (at: number): number =>
    Number((font.readInt16BE(at) / font.readUInt16BE(head + 18)).toFixed(3));
  const [ascent, descent] = [ems(lines + 4), -ems(lines + 6)];
  const hasHeight = Number.isFinite(ascent) && ascent + descent > 0;
  return hasHeight ? { ascent, descent, top: ems(head + 42), bottom: -ems(head + 38) } : undefined;
}

/** Undefined if the file is not such a font, or is damaged. */
export function readFontNames(font: Buffer): FontNames | undefined {
  try {
    const names = tableOffset(font, 'name');
    if (names === undefined) return undefined;
    const style = tableOffset(font, 'OS/2');
    return {
      families: namesWithId(font, names, [FAMILY, TYPOGRAPHIC_FAMILY]),
      faces: namesWithId(font, names, [FULL_NAME, POSTSCRIPT_NAME]),
      weight: style === undefined ? 400 : Math.min(Math.max(font.readUInt16BE(style + 4), 1), 1000),
      italic: style !== undefined && (font.readUInt16BE(style + 62) & 1) === 1,
      metrics: metricsOf(font),
    };
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
