/** In development, sends requests for the proxied origins through the proxy, and explains those that the browser blocks. */
import { explainFailure } from '../platform/http/blocked-request.ts';

/** The path on the development server that stands for each origin. */
declare const __NSWEB_PROXY__: Record<string, string>;

function route(address: string | URL): string {
  const url = new URL(address, location.href);
  const path = __NSWEB_PROXY__[url.origin];
  return path ? location.origin + path + url.pathname.slice(1) + url.search : url.href;
}

async function moveRequest(request: Request, url: string): Promise<Request> {
  const { method, headers, signal } = request;
  return new Request(url, {
    method,
    headers,
    signal,
    body: /^(GET|HEAD)$/.test(method) ? null : await request.blob(),
  });
}

export function routeRequests(): void {
  const send = fetch;
  globalThis.fetch = async (input, options) => {
    const request = new Request(input, options);
    const url = route(request.url);
    try {
      return await send(url === request.url ? request : await moveRequest(request, url));
    } catch (error) {
      throw error instanceof TypeError ? await explainFailure(url, error) : error;
    }
  };

  const { open } = XMLHttpRequest.prototype;
  XMLHttpRequest.prototype.open = function (method: string, address: string | URL, ...rest: unknown[]): void {
    const url = route(address);
    Reflect.apply(open, this, [method, url, ...rest]);
    const explain = (): void =>
      void explainFailure(url).then(({ message }) => console.warn(`[nsweb] ${message}`));
    this.addEventListener('error', explain, { once: true });
  };
}
