/** Encodes a text as a QR code. */
import { encode } from 'uqr';

/** By row, whether each module is dark. */
export function qrModules(text: string): boolean[][] {
  return encode(text, { border: 2 }).data;
}
