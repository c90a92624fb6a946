import { createRequire } from 'node:module';
import { join } from 'node:path';
import { installed } from '../support/installs.ts';
import { expect, test, withServer } from './support.ts';

const load = (name) => createRequire(join(installed('plugins'), 'x'))(name);

test("each socket.io plugin speaks its release's protocol, with acknowledgements and namespaces", async ({
  app,
}) => {
  const answers = await withServer(
    (_request, response) => response.end(),
    (address, server) => {
      const io = new (load('socket.io').Server)(server, {
        allowEIO3: true,
        cors: { origin: true, credentials: true },
      });
      for (const space of [io.of('/'), io.of('/room')])
        space.on('connection', (socket) =>
          socket.on('ask', ({ n }, answer) =>
            answer([space.name, n + 1, socket.conn.protocol, socket.handshake.query.who].join(' ')),
          ),
        );
      return app.page.evaluate(async (url) => {
        for (const name of ['nativescript-socketio', '@triniwiz/nativescript-socketio']) {
          const socket = new (plugin(name).SocketIO)(url, { query: { who: 'me' } });
          await new Promise((resolve) => (socket.once('connect', resolve), socket.connect()));
          const room = socket.joinNamespace('/room');
          for (const each of [socket, room])
            log.push(await new Promise((resolve) => each.emit('ask', { n: 1 }, resolve)));
          room.leaveNamespace();
          socket.disconnect();
        }
        return log;
      }, address);
    },
  );
  expect(answers).toEqual(['/ 2 3 me', '/room 2 3 me', '/ 2 4 me', '/room 2 4 me']);
});

test("websockets' own class and its WebSocket send before they are open, and get bytes", async ({ app }) => {
  const seen = await withServer(
    (_request, response) => response.end(),
    (address, server) => {
      new (load('ws').WebSocketServer)({ server }).on('connection', (socket) =>
        socket.on('message', (data, binary) => socket.send(data, { binary })),
      );
      return app.page.evaluate(
        async (url) => {
          const own = new (plugin('nativescript-websockets'))(url, { headers: { a: 'b' } });
          own.on('message', (socket, text) => (log.push(text, socket.isOpen()), socket.close(4000, 'Bye')));
          own.send('Hello');
          log.push(await new Promise((resolve) => own.on('close', (_socket, code) => resolve(code))));
          const plain = new WebSocket(url);
          plain.send(Uint8Array.of(7));
          const { data } = await new Promise((resolve) => plain.on('message', resolve));
          plain.close();
          return [...log, ...new Uint8Array(data)];
        },
        address.replace('http', 'ws'),
      );
    },
  );
  expect(seen).toEqual(['Hello', true, 4000, 7]);
  expect(app.warnings).toEqual([expect.stringContaining('The option "headers" of a WebSocket')]);
});
