/** Takes from the service worker's store what the app may read synchronously, since such a request would go past it. */
import type { Asset, Assets } from '../assets/assets.ts';
import { installedFiles } from '../file-system/shipped.ts';

const SQLITE = /\/sqlite3-[^/]+\.wasm$/;
const MEDIA = /\.(png|jpe?g|gif|webp|avif|bmp|ico|ttf|otf|mp[34]|m4[av]|mov|webm|wav|ogg|aac)$/i;
/** Beyond this, a file stays on disk as a Blob, which a Content Security Policy must let the page connect to. */
const MEMORY_BYTES = 64_000_000;

/** Resolves once the data files are there. Pictures and sounds, which are seldom read so, follow. */
export async function holdInstalledFiles({ files }: Assets): Promise<void> {
  const scope = new URL('.', navigator.serviceWorker.controller!.scriptURL).href;
  const name = (await caches.keys()).find((each) => each.endsWith(`-${scope}`));
  if (!name) return;
  const cache = await caches.open(name);
  let room = MEMORY_BYTES;
  const addressOf = ({ url }: Request): string => url.replace(/\?.*/, '');
  const isMedia = (request: Request): boolean => MEDIA.test(addressOf(request));

  async function hold(request: Request): Promise<void> {
    const blob = await (await cache.match(request))?.blob();
    if (!blob) return;
    const fits = !isMedia(request) && blob.size <= room;
    if (fits) room -= blob.size;
    installedFiles.set(
      addressOf(request),
      fits ? new Uint8Array(await blob.arrayBuffer()) : URL.createObjectURL(blob),
    );
  }

  const urlsOf = ({ url, dark }: Asset): string[] => [
    new URL(url, location.href).href,
    ...(dark ? urlsOf(dark) : []),
  ];
  const shipped = new Set(Object.values(files).flatMap(urlsOf));
  const requests = (await cache.keys()).filter(
    (request) => shipped.has(addressOf(request)) || SQLITE.test(addressOf(request)),
  );
  await Promise.all(requests.filter((request) => !isMedia(request)).map(hold));
  void Promise.allSettled(requests.filter(isMedia).map(hold));
}
