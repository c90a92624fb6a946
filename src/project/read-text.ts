/** The one place that turns an app's file into text, whichever way it was saved. */
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { lineAt, UserError } from './user-error.ts';

const DECLARATION = /^(?:<\?xml[^>]*?\bencoding\s*=\s*|@charset\s*)["']([^"']+)["']/;
const DECLARATION_BYTES = 200;
const REMEDY = 'Save it as UTF-8.';

/** UTF-16 and UTF-32 show in their byte-order mark, or else in the zero bytes of the first, plain character. */
function wideEncoding([first, second, third, fourth]: Buffer): string | undefined {
  if ((third === 0 && fourth === 0) || (first === 0 && second === 0)) return 'utf-32';
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return undefined;
}

export function isPlainUtf8(bytes: Buffer): boolean {
  return !wideEncoding(bytes) && isUtf8(bytes);
}

export function decodeText(bytes: Buffer, file: string): string {
  // TextDecoder drops a byte-order mark, which the official templates have.
  // Valid UTF-8 outranks a declaration, which editors leave as it is when they convert a file.
  if (isPlainUtf8(bytes)) return new TextDecoder().decode(bytes);

  const encoding =
    wideEncoding(bytes) ?? DECLARATION.exec(bytes.toString('latin1', 0, DECLARATION_BYTES))?.[1];
  if (!encoding || /^utf-?8$/i.test(encoding)) {
    const text = bytes.toString();
    throw new UserError(`This file is not UTF-8, and its encoding cannot be told from it. ${REMEDY}`, {
      file,
      line: lineAt(text, text.indexOf('\ufffd')),
    });
  }
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // As a stream: otherwise some versions of Node take windows-1252 for Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw new UserError(`This file cannot be read in its encoding, ${encoding}. ${REMEDY}`, { file });
  }
}

export function readText(file: string): string {
  const fromHere = relative('.', file);
  return decodeText(readFileSync(file), fromHere.startsWith('..') ? file : fromHere);
}
