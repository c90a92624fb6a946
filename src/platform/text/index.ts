/** Text encodings, by the names that the browser's TextDecoder knows. */

export const { TextDecoder, TextEncoder } = globalThis;

export const encoding = {
  ISO_8859_1: 'iso-8859-1',
  US_ASCII: 'us-ascii',
  UTF_16: 'utf-16',
  UTF_16BE: 'utf-16be',
  UTF_16LE: 'utf-16le',
  UTF_8: 'utf-8',
};
