/** Holds the browser's first request until the app is bundled. Vite would show a page of its own, then reload. */
import type { Plugin } from 'vite';

interface BundledDev {
  waitForInitialBuildFinish(): Promise<void>;
}

export function firstBundlePlugin(): Plugin {
  return {
    name: 'nsweb:first-bundle',
    configureServer(server) {
      let bundled: Promise<void> | undefined;
      server.middlewares.use((request, response, next) => {
        // Vite's page for a failed bundle names no icon, so the browser asks for this one.
        if (request.url === '/favicon.ico') return void response.writeHead(204).end();
        bundled ??= (
          server.environments.client.bundledDev as unknown as BundledDev
        ).waitForInitialBuildFinish();
        bundled.then(() => next(), next);
      });
    },
  };
}
