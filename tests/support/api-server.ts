// A server on loopback for an app to call. Only paths under /open allow other sites.
import { createServer } from 'node:http';
import { solidPng } from './png.ts';

export async function startApiServer() {
  /** Answers that the test writes piece by piece. */
  const held = [];
  const server = createServer(async (request, response) => {
    const { url, method, headers } = request;
    if (url.startsWith('/open')) {
      for (const kind of ['origin', 'allow-headers', 'expose-headers'])
        response.setHeader(`access-control-${kind === 'origin' ? 'allow-origin' : kind}`, '*');
    }
    if (url.startsWith('/session')) {
      response.setHeader('access-control-allow-origin', headers.origin);
      response.setHeader('access-control-allow-credentials', 'true');
      response.setHeader('set-cookie', 'session=1; SameSite=None; Secure');
      return void response.end(headers.cookie ?? 'none');
    }
    if (url.endsWith('/echo')) {
      response.setHeader('access-control-allow-methods', '*');
      response.setHeader('X-CSRF-TOKEN', 'c');
      const type = headers['content-type']?.split(';')[0];
      return void response.end(`${method} ${type} ${Buffer.concat(await request.toArray())}`);
    }
    if (url.endsWith('/held'))
      return void held.push(response.writeHead(200, { 'content-type': 'application/octet-stream' }));
    if (url.endsWith('/never')) return;
    if (url.endsWith('.png')) return void response.end(solidPng(6, 4));
    const body = Buffer.concat(await request.toArray()).toString();
    response.writeHead(url.endsWith('/missing') ? 404 : 200, { 'x-answer': 'yes' });
    response.end(JSON.stringify({ url, method, body, token: headers['x-token'] }));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    held,
    stop() {
      server.closeAllConnections();
      server.close();
    },
  };
}
