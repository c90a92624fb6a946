/** Text as bytes, and bytes as Base64. */

export type Bytes = ArrayLike<number>;

const binaryOf = (bytes: Bytes): string =>
  Array.from(bytes, (byte) => String.fromCharCode(byte & 255)).join('');

/** What a charset cannot hold becomes a question mark, as in Java. */
export function encode(text: string, charset = 'UTF-8'): Uint8Array {
  const name = charset.toUpperCase().replace(/[-_]/g, '');
  if (name === 'UTF8') return new TextEncoder().encode(text);
  const limit = { USASCII: 128, ASCII: 128, ISO88591: 256, LATIN1: 256 }[name];
  if (limit) return Uint8Array.from(text, (char) => (char.codePointAt(0)! < limit ? char.charCodeAt(0) : 63));
  if (!/^UTF16(BE|LE)?$/.test(name)) throw new Error(`java.io.UnsupportedEncodingException: ${charset}`);
  const marked = name === 'UTF16' ? `\ufeff${text}` : text;
  const units = new DataView(new ArrayBuffer(marked.length * 2));
  for (let index = 0; index < marked.length; index++)
    units.setUint16(index * 2, marked.charCodeAt(index), name === 'UTF16LE');
  return new Uint8Array(units.buffer);
}

export function decode(bytes: Bytes, charset = 'UTF-8'): string {
  // A browser's decoder would take this one for windows-1252.
  if (/^(iso.?8859.1|latin1)$/i.test(charset)) return binaryOf(bytes);
  const isBigEndian = /^utf-?16$/i.test(charset) && (bytes[0] & 255) !== 0xff;
  return new TextDecoder(isBigEndian ? 'utf-16be' : charset).decode(Uint8Array.from(bytes));
}

export function toBase64(bytes: Bytes): string {
  return btoa(binaryOf(bytes));
}

/** Throws if it is not Base64. White space and missing padding pass. */
export function fromBase64(text: string): Uint8Array {
  return Uint8Array.from(atob(text.replace(/[\s=]/g, '')), (char) => char.charCodeAt(0));
}
