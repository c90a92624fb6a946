// Runs both sides of each work in turn, and prints the ratios.
import { chromium } from '@playwright/test';
import { cpus } from 'node:os';
import { findChromium, QUIET_FLAGS } from '../dist/testing/chromium.js';
import { inFreshTab } from './tab.js';
import { WORKS } from './works.js';

/** @param {number[]} values */
function quantile(values, share) {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (sorted.length - 1) * share;
  return sorted[Math.floor(at)] + (sorted[Math.ceil(at)] - sorted[Math.floor(at)]) * (at % 1);
}

/**
 * @param {string[]} names
 * @param {number} rounds
 */
export async function compare(names, rounds) {
  const unknown = names.find((name) => !Object.hasOwn(WORKS, name));
  if (unknown) throw new Error(`There is no work "${unknown}". Use ${Object.keys(WORKS).join(', ')}.`);
  const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET_FLAGS });
  console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}, ${rounds} rounds\n`);
  console.log('| Work | Ratio | Middle half | Medians | Target |\n| --- | --- | --- | --- | --- |');

  for (const name of names.length > 0 ? names : Object.keys(WORKS)) {
    const { title, unit, target, sides } = WORKS[name];
    const samples = [[], []];
    // Round 0 builds the sites and warms the caches, and is not counted.
    for (let round = 0; round <= rounds; round++) {
      for (const side of round % 2 ? [0, 1] : [1, 0]) {
        const value = await inFreshTab(browser, sides[side]);
        if (round > 0) samples[side].push(value);
      }
    }
    const ratios = samples[0].map((value, round) => value / samples[1][round]);
    const [low, median, high] = [0.25, 0.5, 0.75].map((share) => quantile(ratios, share).toFixed(2));
    const medians = samples.map((values) => Number(quantile(values, 0.5).toPrecision(3))).join(' / ');
    console.log(
      `| ${title} | ${median} | ${low} to ${high} | ${medians} ${unit} | ${target}${median > target ? ', missed' : ''} |`,
    );
  }
  await browser.close();
}
