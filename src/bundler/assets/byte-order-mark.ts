/** Finds a shipped file's byte-order mark, which a browser takes off when it reads the file without waiting. */
import { closeSync, openSync, readSync } from 'node:fs';

const MARKS = { efbbbf: 'utf-8', fffe: 'utf-16le', feff: 'utf-16be' };

export function markedEncoding(file: string): string | undefined {
  const start = Buffer.alloc(3);
  const descriptor = openSync(file, 'r');
  readSync(descriptor, start);
  closeSync(descriptor);
  return Object.entries(MARKS).find(([mark]) => start.toString('hex').startsWith(mark))?.[1];
}
