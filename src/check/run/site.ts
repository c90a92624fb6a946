/** Builds an app with source maps, serves it from memory, and tells the app's own lines from its stack traces. */
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, resolve } from 'node:path';
import { build, type Logger, type Rolldown } from 'vite';
import nsweb from '../../bundler/index.ts';
import { DEFAULT_OUT_DIR } from '../../bundler/vite-settings.ts';
import { isFile, isOwnFile } from '../../project/paths.ts';
import { type Project, relativeToProject } from '../../project/project.ts';
import type { Place } from '../../project/user-error.ts';

/** A browser guesses any other. */
const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};
const CALL = /https?:\/\/[^/\s]+\/(\S+?):(\d+):(\d+)/g;

export interface Site {
  url: string;
  /** The innermost call that is the app's own. */
  placeOf(stack: string): Place | undefined;
  close(): void;
}

export async function buildSite(project: Project, customLogger: Logger): Promise<Site> {
  const { output } = (await build({
    root: project.root,
    configFile: false,
    customLogger,
    logLevel: 'warn',
    plugins: [nsweb({ ...project.settings, pwa: false })],
    build: { write: false, minify: false, sourcemap: 'hidden', reportCompressedSize: false },
  })) as Rolldown.RolldownOutput;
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

  const maps = new Map<string, TraceMap>();
  function locate([, script, line, column]: string[]): Place[] {
    const text = files.get(`${script}.map`);
    if (!text) return [];
    if (!maps.has(script)) maps.set(script, new TraceMap(String(text)));
    const found = originalPositionFor(maps.get(script)!, { line: Number(line), column: Number(column) - 1 });
    const file =
      found.source && resolve(project.root, DEFAULT_OUT_DIR, 'assets', found.source.replace(/\?.*/, ''));
    const isOwn = file && isFile(file) && !isOwnFile(file) && !file.includes('node_modules');
    return isOwn ? [{ file: relativeToProject(project, file), line: found.line! }] : [];
  }

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    placeOf: (stack) => [...stack.matchAll(CALL)].flatMap(locate)[0],
    close: () => void server.close().closeAllConnections(),
  };
}
