/** Builds an app with source maps, serves it from memory, and tells the app's own lines from the bundle's. */
import { TraceMap } from '@jridgewell/trace-mapping';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { build, type InlineConfig, mergeConfig, type Rolldown } from 'vite';
import type { Project } from '../project/project.ts';
import { ownFileOf, placesIn } from '../project/source-maps.ts';
import type { Place } from '../project/user-error.ts';

/** A browser guesses any other. */
const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

export interface MemorySite {
  url: string;
  /** The calls of a stack trace that are the app's own, the innermost first. */
  placesIn(stack: string): Place[];
  /** The source map of the script at this address. */
  mapOf(url: string): TraceMap | undefined;
  /** The path in the project of a map's source, if it is the app's own. */
  ownFileOf(source: string | null): string | undefined;
  close(): void;
}

export async function serveFromMemory(project: Project, config: InlineConfig): Promise<MemorySite> {
  const { output } = (await build(
    mergeConfig(
      {
        root: project.root,
        configFile: false,
        logLevel: 'warn',
        build: { write: false, minify: false, sourcemap: 'hidden', reportCompressedSize: false },
      },
      config,
    ),
  )) as Rolldown.RolldownOutput;
  const files = new Map(
    output.map((file) => [file.fileName, file.type === 'chunk' ? file.code : file.source]),
  );

  const server = createServer((request, response) => {
    const name = decodeURIComponent(new URL(request.url!, 'http://site').pathname.slice(1)) || 'index.html';
    const type = CONTENT_TYPES[extname(name)];
    response
      .writeHead(files.has(name) ? 200 : 404, type ? { 'Content-Type': type } : {})
      .end(files.get(name));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const maps = new Map<string, TraceMap | undefined>();
  function mapOf(url: string): TraceMap | undefined {
    const text = URL.canParse(url) && files.get(`${new URL(url).pathname.slice(1)}.map`);
    if (text && !maps.has(url)) maps.set(url, new TraceMap(String(text)));
    return maps.get(url);
  }

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    placesIn: (stack) => placesIn(stack, project.root, mapOf),
    mapOf,
    ownFileOf: (source) => ownFileOf(project.root, source),
    close: () => void server.close().closeAllConnections(),
  };
}
