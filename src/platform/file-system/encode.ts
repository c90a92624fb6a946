/** Text as bytes and back, in the encodings that core offers. */
import { encoding as encodings } from '../text/index.ts';

const LAST_CODE: Record<string, number> = { [encodings.US_ASCII]: 0x7f, [encodings.ISO_8859_1]: 0xff };

export function encodeText(text: string, encoding: string = encodings.UTF_8): Uint8Array<ArrayBuffer> {
  const name = encoding.toLowerCase();
  if (name === encodings.UTF_8) return new TextEncoder().encode(text);
  const codes = Array.from({ length: text.length }, (_, index) => text.charCodeAt(index));
  if (name.startsWith(encodings.UTF_16)) {
    const units = name === encodings.UTF_16 ? [0xfeff, ...codes] : codes;
    return Uint8Array.from(
      units.flatMap((unit) => (name === encodings.UTF_16BE ? [unit >> 8, unit] : [unit, unit >> 8])),
    );
  }
  if (!codes.every((code) => code <= LAST_CODE[name]))
    throw new Error(`This text cannot be written as ${encoding}. Use encoding.UTF_8.`);
  return Uint8Array.from(codes);
}

export function decodeText(bytes: Uint8Array, encoding: string = encodings.UTF_8): string {
  const isBigEndian = encoding.toLowerCase() === encodings.UTF_16 && bytes[0] === 0xfe && bytes[1] === 0xff;
  return new TextDecoder(isBigEndian ? encodings.UTF_16BE : encoding).decode(bytes);
}

/** A copy, so that the app's later changes to its buffer do not reach the file. */
export function toBytes(content: ArrayBuffer | ArrayBufferView | number[]): Uint8Array<ArrayBuffer> {
  if (ArrayBuffer.isView(content))
    return new Uint8Array(content.buffer, content.byteOffset, content.byteLength).slice();
  if (content instanceof ArrayBuffer || Array.isArray(content))
    return new Uint8Array(content as ArrayBuffer).slice();
  throw new Error(
    'Only bytes can be written this way. Give an ArrayBuffer or a typed array, or use writeText.',
  );
}
