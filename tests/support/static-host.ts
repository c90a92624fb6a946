// A static host that knows nothing of nsweb: it serves a folder under a path, and can be taken off the network.
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** Change `folder`, `isDown` or `overrides` (content by file name) on the result at any time. */
export async function hostSite(folder, { path = '/some/path/', headers = {} } = {}) {
  const host = { folder, isDown: false, overrides: {} };
  const server = createServer((request, response) => {
    if (host.isDown) return request.socket.destroy();
    const { pathname } = new URL(request.url, 'http://localhost');
    const name = decodeURIComponent(pathname.slice(path.length)) || 'index.html';
    const file = join(host.folder, name);
    if (!pathname.startsWith(path) || !(name in host.overrides || existsSync(file)))
      return response.writeHead(404).end();
    const type = TYPES[extname(name)] ?? 'application/octet-stream';
    response.writeHead(200, { 'Content-Type': type, 'Cache-Control': 'no-store', ...headers });
    response.end(host.overrides[name] ?? readFileSync(file));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return Object.assign(host, {
    url: `http://127.0.0.1:${server.address().port}${path}`,
    stop: () => server.close().closeAllConnections(),
  });
}
