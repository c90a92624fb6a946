/** Serves the device frame, which is no part of the app's bundle and so still works when that fails. */
import { readFileSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import { displayName } from '../../project/identity/name.ts';
import { isFile, ownFile } from '../../project/paths.ts';
import type { Target } from '../../project/platform.ts';
import type { Context } from '../context.ts';
import { findPlatformTests } from '../scripts/platform-tests.ts';

const FOLDER = '@nsweb/frame/';
const FONT = '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2';
const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.json': 'application/json',
  '.woff2': 'font/woff2',
};

function send(response: ServerResponse, name: string, content: string | Buffer): void {
  response.writeHead(200, { 'Content-Type': CONTENT_TYPES[extname(name)], 'Cache-Control': 'no-cache' });
  response.end(content);
}

function fileNamed(name: string): string | undefined {
  if (name === 'inter.woff2') return fileURLToPath(import.meta.resolve(FONT));
  return /^[\w-]+\.(html|js|css|svg)$/.test(name) ? [ownFile(`shell/frame/${name}`)].find(isFile) : undefined;
}

/** `choose` is told the look and the platform that the server is about to restart with. */
export function framePlugin(context: Context, choose: (target: Target) => void): Plugin {
  let folder: string;
  return {
    name: 'nsweb:frame',
    apply: 'serve',
    configResolved: ({ base }) => void (folder = base + FOLDER),
    // After the viewport tag: until it has read that, a phone's browser gives a desktop's width.
    transformIndexHtml: () => [{ tag: 'script', attrs: { src: `${folder}gate.js` }, injectTo: 'head' }],
    configureServer(server) {
      server.middlewares.use((request, response, next) => {
        const [path, query] = request.url!.split('?');
        if (!path.startsWith(folder)) return next();
        const name = path.slice(folder.length) || 'index.html';
        const { project } = context;
        if (name === 'app.json' && request.method === 'PUT') {
          const asked = new URLSearchParams(query);
          const look = asked.get('look');
          if (look !== 'android' && look !== 'ios') return void response.writeHead(400).end();
          choose({ look, platform: asked.get('native') === 'true' ? look : 'web' });
          return void response.writeHead(204).end(() => void server.restart());
        }
        if (name === 'app.json')
          return send(
            response,
            name,
            JSON.stringify({
              name: displayName(project),
              look: project.look,
              isNative: project.platform !== 'web',
              platformTests: findPlatformTests(context),
            }),
          );
        const file = fileNamed(name);
        return file ? send(response, name, readFileSync(file)) : void response.writeHead(404).end();
      });
    },
  };
}
