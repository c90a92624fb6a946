/** Makes a build installable and able to start offline: adds a manifest and a service worker. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import type { Plugin, ResolvedConfig, Rolldown } from 'vite';
import { UserError } from '../../../project/user-error.ts';
import type { Context } from '../../context.ts';
import { manifestOf } from './manifest.ts';
import { bundleServiceWorker } from './service-worker.ts';

const MANIFEST = 'manifest.webmanifest';
/** As `platform/offline/register.ts` names it. */
const SERVICE_WORKER = 'service-worker.js';

export function pwaPlugin(context: Context): Plugin {
  let config: ResolvedConfig;
  return {
    name: 'nsweb:pwa',
    apply: 'build',
    configResolved(resolved) {
      config = resolved;
      if (!/^(https?:)?\/\//.test(config.base)) return;
      throw new UserError(
        `An app that starts offline must have its files beside its page, and ${config.base} may be another site. Give --base a path, or leave it out.`,
      );
    },
    generateBundle: {
      // Last, when the page and every other file are as they will be served.
      order: 'post',
      async handler(_options, bundle) {
        const files = new Map<string, string | Uint8Array>();
        const manifest = manifestOf(context, (name, source) => {
          const fileName = this.getFileName(this.emitFile({ type: 'asset', name, source }));
          files.set(fileName, source);
          return fileName;
        });
        files.set(MANIFEST, JSON.stringify(manifest, null, 2));
        this.emitFile({ type: 'asset', fileName: MANIFEST, source: files.get(MANIFEST)! });

        const page = bundle['index.html'] as Rolldown.OutputAsset;
        const links = [
          `<link rel="manifest" href="${MANIFEST}" />`,
          `<link rel="apple-touch-icon" href="${manifest.icons[0].src}" />`,
        ];
        page.source = String(page.source).replace('</head>', `  ${links.join('\n    ')}\n  </head>`);

        for (const file of Object.values(bundle)) {
          if (!file.fileName.endsWith('.map'))
            files.set(file.fileName, file.type === 'chunk' ? file.code : file.source);
        }
        for (const name of config.publicDir ? globSync('**', { cwd: config.publicDir }) : [])
          files.set(name, readFileSync(join(config.publicDir, name)));
        this.emitFile({ type: 'asset', fileName: SERVICE_WORKER, source: await bundleServiceWorker(files) });
      },
    },
  };
}
