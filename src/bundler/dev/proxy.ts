/** The development proxy: passes the app's requests on to servers that do not allow other sites (CORS). */
import type { ProxyOptions } from 'vite';
import { UserError } from '../../project/user-error.ts';

/** The path on the development server that stands for each origin. */
export function proxyRoutes(addresses: string[]): Record<string, string> {
  return Object.fromEntries(
    addresses.map((address, index) => {
      if (!/^https?:\/\//.test(address) || !URL.canParse(address))
        throw new UserError(
          `"${address}" cannot be proxied. Give an origin, such as https://api.example.com.`,
        );
      return [new URL(address).origin, `/@nsweb/proxy/${index}/`];
    }),
  );
}

export function proxySettings(routes: Record<string, string>): Record<string, ProxyOptions> {
  return Object.fromEntries(
    Object.entries(routes).map(([origin, path]) => [
      path,
      {
        target: origin,
        changeOrigin: true,
        rewrite: (url: string) => url.slice(path.length - 1),
        configure(proxy) {
          // A device sends neither of these, and the cookies are those of whatever else runs on this host.
          proxy.on('proxyReq', (request) =>
            ['origin', 'referer', 'cookie'].forEach((name) => request.removeHeader(name)),
          );
          proxy.on('proxyRes', ({ headers }, request) => {
            if (!headers.location || !URL.canParse(headers.location, origin)) return;
            // The browser follows it: through the proxy to an origin that was named, and directly to any other.
            const next = new URL(headers.location, origin + request.url);
            const route = routes[next.origin];
            headers.location = route ? route + next.href.slice(next.origin.length + 1) : next.href;
          });
        },
      } satisfies ProxyOptions,
    ]),
  );
}
