// Holds screens against a stored picture. Machines smooth text differently, so small cells are compared, not pixels.
// `--update-snapshots` stores the pictures anew.
import { expect, test } from '@playwright/test';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PNG } from 'pngjs';
import UPNG from 'upng-js';

const CELL_PX = 6;
/** Of 255, in a cell's mean colour: where it is all one colour, and where it holds an edge. */
const TOLERANCE = { flat: 4, edge: 28 };
const STORED_COLORS = 256;

export function shoot(page) {
  return page.screenshot({ scale: 'css', animations: 'disabled' });
}

function sideBySide(shots) {
  const screens = shots.map((shot) => PNG.sync.read(shot));
  const { width, height } = screens[0];
  const sheet = new PNG({ width: width * screens.length, height });
  screens.forEach((screen, at) => PNG.bitblt(screen, sheet, 0, 0, width, height, at * width, 0));
  return sheet;
}

function cellOf({ data, width }, left, top, channel) {
  const values = [];
  for (let y = top; y < top + CELL_PX; y++)
    for (let x = left; x < left + CELL_PX; x++) values.push(data[4 * (y * width + x) + channel]);
  const mean = values.reduce((sum, value) => sum + value) / values.length;
  return { mean, isFlat: Math.min(...values) === Math.max(...values) };
}

export function expectPicture(name, shots) {
  const info = test.info();
  const file = join(dirname(info.file), 'pictures', `${name}.png`);
  const drawn = sideBySide(shots);
  if (['all', 'changed'].includes(info.config.updateSnapshots)) {
    mkdirSync(dirname(file), { recursive: true });
    const pixels = Uint8Array.from(drawn.data).buffer;
    writeFileSync(file, Buffer.from(UPNG.encode([pixels], drawn.width, drawn.height, STORED_COLORS)));
  }
  const stored = PNG.sync.read(readFileSync(file));
  expect([drawn.width, drawn.height]).toEqual([stored.width, stored.height]);
  const changed = [];
  for (let y = 0; y + CELL_PX <= drawn.height; y += CELL_PX) {
    for (let x = 0; x + CELL_PX <= drawn.width; x += CELL_PX) {
      const differs = (channel) => {
        const [a, b] = [drawn, stored].map((image) => cellOf(image, x, y, channel));
        return Math.abs(a.mean - b.mean) > TOLERANCE[a.isFlat && b.isFlat ? 'flat' : 'edge'];
      };
      if ([0, 1, 2].some(differs)) changed.push(`${x},${y}`);
    }
  }
  const actual = info.outputPath(`${name}.png`);
  if (changed.length > 0) writeFileSync(actual, PNG.sync.write(drawn));
  expect(changed.slice(0, 20), `Where ${actual} differs from ${file}`).toEqual([]);
}
