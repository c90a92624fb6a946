/** Reads an image's size from its first bytes. A browser decodes only asynchronously, and core's API does not wait. */
import type { Size } from '../../engine/text/paragraph.ts';

const PNG = 0x8950;
const GIF = 0x4749;
const JPEG = 0xffd8;

function jpegSize(data: DataView): Size | undefined {
  for (let offset = 2; offset + 9 < data.byteLength; offset += 2 + data.getUint16(offset + 2)) {
    // The markers C0 to C2 start the frame, in the kinds of JPEG that browsers decode.
    if (data.getUint8(offset + 1) >= 0xc0 && data.getUint8(offset + 1) <= 0xc2) {
      return { width: data.getUint16(offset + 7), height: data.getUint16(offset + 5) };
    }
  }
  return undefined;
}

export function headerSize(bytes: Uint8Array): Size | undefined {
  if (bytes.length < 24) return undefined;
  const data = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const signature = data.getUint16(0);
  if (signature === PNG) return { width: data.getUint32(16), height: data.getUint32(20) };
  if (signature === GIF) return { width: data.getUint16(6, true), height: data.getUint16(8, true) };
  return signature === JPEG ? jpegSize(data) : undefined;
}
