/** Bundles the service worker of one release. */
import { createHash } from 'node:crypto';
import { build, type Rolldown } from 'vite';
import { ownFile } from '../../../project/paths.ts';

/** A worker's script may not be a module everywhere, so it is a bundle of its own. */
export async function bundleServiceWorker(files: Map<string, string | Uint8Array>): Promise<string> {
  const page = String(files.get('index.html'));
  const release = {
    files: [...files].map(([name, content]) => ({
      url: name.split('/').map(encodeURIComponent).join('/'),
      revision: createHash('sha256').update(content).digest('hex').slice(0, 16),
    })),
    namedInPage: [...files.keys()].filter((name) => /\.(js|css)$/.test(name) && page.includes(name)),
  };
  const { output } = (await build({
    root: ownFile('platform/offline'),
    configFile: false,
    logLevel: 'error',
    css: { postcss: {} },
    define: { __NSWEB_RELEASE__: JSON.stringify(release), 'process.env.NODE_ENV': '"production"' },
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: { input: ownFile('platform/offline/service-worker.js'), output: { format: 'iife' } },
    },
  })) as Rolldown.RolldownOutput;
  return output[0].code;
}
