// Weighs what a built app has downloaded.
import { gzipSync } from 'node:zlib';

/** The gzipped size of the page and of each script that it has loaded so far. */
export async function loadedSizes(page) {
  const names = await page.evaluate(() => performance.getEntries().map(({ name }) => name));
  const urls = names.filter((name) => /(\/|\.js)$/.test(name));
  return Promise.all(urls.map(async (url) => gzipSync(await (await page.request.get(url)).body()).length));
}

export async function loadedBytes(page) {
  return (await loadedSizes(page)).reduce((sum, size) => sum + size);
}
