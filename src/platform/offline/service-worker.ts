/** The service worker of `nsweb build --pwa`. It keeps one whole release, and serves nothing of any other. */
import { addPlugins, precacheAndRoute } from 'workbox-precaching';

declare const __NSWEB_RELEASE__: { files: { url: string; revision: string }[]; namedInPage: string[] };

/** TypeScript cannot have a worker's typings beside the DOM's. */
const worker = self as unknown as {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void>; matchAll(options: object): Promise<{ url: string }[]> };
  skipWaiting(): Promise<void>;
  addEventListener(
    type: 'activate' | 'message',
    listener: (event: MessageEvent & { waitUntil(work: Promise<unknown>): void }) => void,
  ): void;
};
const { files, namedInPage } = __NSWEB_RELEASE__;

/**
 * While a release is being uploaded, a host may still have the last one's page, or answer for a missing file with a
 * page. Refusing either fails the installation, and the browser tries again at the next visit.
 */
async function isOfThisRelease(request: Request, response: Response): Promise<boolean> {
  if (!response.ok) return false;
  if (request.url === new URL('index.html', location.href).href) {
    const page = await response.clone().text();
    return namedInPage.every((name) => page.includes(name));
  }
  return /\.html?$/.test(request.url) || !response.headers.get('Content-Type')?.startsWith('text/html');
}

/** Taking over deletes the last release's files, which an app open in another tab may yet ask for. */
async function takeOverIfAlone(asker: MessagePort): Promise<void> {
  const windows = await worker.clients.matchAll({ type: 'window', includeUncontrolled: true });
  const pages = ['', 'index.html'].map((name) => worker.registration.scope + name);
  const isAlone = windows.filter(({ url }) => pages.includes(url.replace(/[?#].*/, ''))).length <= 1;
  asker.postMessage(isAlone);
  if (isAlone) await worker.skipWaiting();
}

addPlugins([
  {
    cacheWillUpdate: async ({ request, response }) =>
      (await isOfThisRelease(request, response)) ? response : null,
  },
]);
precacheAndRoute(files, { ignoreURLParametersMatching: [/./] });
// So that the first visit too can go on offline.
worker.addEventListener('activate', (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener('message', (event) => {
  if (event.data === 'nsweb:take-over') event.waitUntil(takeOverIfAlone(event.ports[0]));
});
