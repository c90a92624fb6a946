/** Reads the names by which iOS knows a TrueType or OpenType file. Android uses the file's own name. */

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

/** Undefined if the file is not such a font, or is damaged. */
export function readFontNames(font: Buffer): FontNames | undefined {
  try {
    const names = tableOffset(font, 'name');
    if (names === undefined) return undefined;
    const metrics = tableOffset(font, 'OS/2');
    return {
      families: namesWithId(font, names, [FAMILY, TYPOGRAPHIC_FAMILY]),
      faces: namesWithId(font, names, [FULL_NAME, POSTSCRIPT_NAME]),
      weight: metrics === undefined ? 400 : Math.min(Math.max(font.readUInt16BE(metrics + 4), 1), 1000),
      italic: metrics !== undefined && (font.readUInt16BE(metrics + 62) & 1) === 1,
    };
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
