/** Explains a failed request. To a page, one that CORS blocked looks the same as one that found no server. */

class RequestFailure extends TypeError {}

export async function explainFailure(url: string, cause?: unknown): Promise<Error> {
  // In development, `fetch` has explained it already.
  if (cause instanceof RequestFailure) return cause;
  const { origin, protocol, hostname } = new URL(url, location.href);
  if (protocol === 'http:' && location.protocol === 'https:' && !/^(localhost|127\.|\[::1])/.test(hostname))
    return new RequestFailure(
      `The browser blocked the request to ${url}, because a site on HTTPS may not call a server on HTTP. Use https:// there.`,
      { cause },
    );
  // A request that asks for nothing readable is let through, so its success shows that the server is there.
  const isReachable =
    origin !== location.origin &&
    (await probe(url, { method: 'HEAD', mode: 'no-cors' }).then(
      () => true,
      () => false,
    ));
  const message = isReachable
    ? `The browser blocked the request to ${url}, because that server does not allow this site (CORS). Allow ${location.origin} there, or in development run "nsweb dev --proxy ${origin}".`
    : `The request to ${url} failed. Check the address and the connection.`;
  return new RequestFailure(message, { cause });
}

/** The browser's own, whatever wraps it later. */
const probe = globalThis.fetch.bind(globalThis);
