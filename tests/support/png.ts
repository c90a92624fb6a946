// Makes small pictures, and reads the colours that the browser really drew.
import { crc32, deflateSync } from 'node:zlib';

function chunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), data]);
  const framed = Buffer.alloc(body.length + 8);
  framed.writeUInt32BE(data.length);
  body.copy(framed, 4);
  framed.writeUInt32BE(crc32(body), body.length + 4);
  return framed;
}

export function solidPng(width, height, rgb = [255, 0, 0]) {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 2, 0, 0, 0]);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  const row = [0, ...Array(width).fill(rgb).flat()];
  const pixels = deflateSync(Buffer.from(Array(height).fill(row).flat()));
  const signature = Buffer.from('89504e470d0a1a0a', 'hex');
  return Buffer.concat([
    signature,
    chunk('IHDR', header),
    chunk('IDAT', pixels),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

/** The colour at each `[x, y]` of the screen, in dips, as `#rrggbb`. */
export async function colorsAt(page, ...points) {
  const screenshot = (await page.screenshot({ scale: 'css' })).toString('base64');
  return page.evaluate(
    async ([data, wanted]) => {
      const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(data), (c) => c.charCodeAt(0))]));
      const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d', {
        willReadFrequently: true,
      });
      context.drawImage(bitmap, 0, 0);
      const hex = (channel) => channel.toString(16).padStart(2, '0');
      return wanted.map(
        ([x, y]) => `#${Array.from(context.getImageData(x, y, 1, 1).data.slice(0, 3), hex).join('')}`,
      );
    },
    [screenshot, points],
  );
}
