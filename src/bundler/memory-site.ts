/** Builds an app with source maps, serves it from memory, and tells the app's own lines from the bundle's. */
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, resolve } from 'node:path';
import { build, type InlineConfig, mergeConfig, type Rolldown } from 'vite';
import { isFile, isOwnFile } from '../project/paths.ts';
import { type Project, relativeToProject } from '../project/project.ts';
import type { Place } from '../project/user-error.ts';
import { DEFAULT_OUT_DIR } from './vite-settings.ts';

/** A browser guesses any other. */
const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};
const CALL = /(https?:\/\/[^/\s]+\/\S+?):(\d+):(\d+)/g;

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

  function ownFileOf(source: string | null): string | undefined {
    const file = source && resolve(project.root, DEFAULT_OUT_DIR, 'assets', source.replace(/\?.*/, ''));
    const isOwn = file && !file.includes('node_modules') && !isOwnFile(file) && isFile(file);
    return isOwn ? relativeToProject(project, file) : undefined;
  }

  function locate([, url, line, column]: string[]): Place[] {
    const map = mapOf(url);
    const found =
      map && originalPositionFor(map, { line: Number(line), column: Math.max(Number(column) - 1, 0) });
    const file = found && ownFileOf(found.source);
    return file ? [{ file, line: found.line! }] : [];
  }

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    placesIn: (stack) => [...stack.matchAll(CALL)].flatMap(locate),
    mapOf,
    ownFileOf,
    close: () => void server.close().closeAllConnections(),
  };
}
