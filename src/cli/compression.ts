/** Compressed copies of a site's text files, for hosts that serve such copies, and for `preview`, which does. */
import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import type { Plugin } from 'vite';
import { isFile, isInside } from '../project/paths.ts';

type Files = Map<string, string | Uint8Array>;

const CONTENT_TYPES: Record<string, string> = {
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.wasm': 'application/wasm',
};
/** Anything smaller fits in the first packets as it is. */
const MIN_BYTES = 1_400;
/** The two levels above it take many times as long. */
const BROTLI_QUALITY = 9;
/** The better first. */
const ENCODINGS = [
  {
    name: 'br',
    ending: '.br',
    compress: (content: string | Uint8Array) =>
      promisify(brotliCompress)(content, { params: { [constants.BROTLI_PARAM_QUALITY]: BROTLI_QUALITY } }),
  },
  {
    name: 'gzip',
    ending: '.gz',
    compress: (content: string | Uint8Array) => promisify(gzip)(content, { level: 9 }),
  },
];

/** Only of files whose names change with their content, so that no copy can go stale. */
export async function compressedCopies(files: Files): Promise<Files> {
  const copies = [...files]
    .filter(
      ([name, content]) =>
        name.startsWith('assets/') && extname(name) in CONTENT_TYPES && content.length >= MIN_BYTES,
    )
    .flatMap(([name, content]) =>
      ENCODINGS.map(async ({ ending, compress }) => [name + ending, await compress(content)] as const),
    );
  return new Map(await Promise.all(copies));
}

export function servingCopiesPlugin(folder: string): Plugin {
  return {
    name: 'nsweb:compressed-copies',
    configurePreviewServer({ middlewares }) {
      middlewares.use((request, response, next) => {
        const file = join(folder, /\/assets\/[^/?]+(?=\?|$)/.exec(request.url!)?.[0] ?? '');
        const accepted = String(request.headers['accept-encoding']).split(/\s*,\s*/);
        const encoding = ENCODINGS.find(
          ({ name, ending }) => accepted.includes(name) && isFile(file + ending),
        );
        const type = CONTENT_TYPES[extname(file)];
        if (!encoding || !type || !isInside(file, folder)) return next();
        response.writeHead(200, {
          'Content-Type': type,
          'Content-Encoding': encoding.name,
          Vary: 'Accept-Encoding',
        });
        response.end(readFileSync(file + encoding.ending));
      });
    },
  };
}
