/** The process that holds one app's server for a run's workers. Of several that start at once, the first to listen stays. */
import { createServer } from 'node:net';
import { type AppSetup, Servers } from './servers.ts';
import type { Answer } from './shared-servers.ts';

/** Playwright replaces a worker after a failure, and the new one should find the server still there. */
const LINGER_MS = 2_000;
/** For the worker that started this to connect, on a busy machine. */
const FIRST_WAIT_MS = 30_000;

const [address, setup] = process.argv.slice(2);
const servers = new Servers();
let answer: Promise<Answer> | undefined;
let workers = 0;
let timer = setTimeout(leave, FIRST_WAIT_MS);

function leave(): void {
  listener.close();
  servers.stop();
  process.exit();
}

const listener = createServer((socket) => {
  workers++;
  clearTimeout(timer);
  socket.on('error', () => {});
  socket.on('close', () => {
    if (--workers === 0) timer = setTimeout(leave, LINGER_MS);
  });
  socket.resume();
  answer ??= servers.urlOf(JSON.parse(setup) as AppSetup).then(
    (url) => ({ url }),
    ({ message }: Error) => ({ error: message }),
  );
  void answer.then((given) => socket.write(`${JSON.stringify(given)}\n`));
});
listener.on('error', () => process.exit()).listen(address);
process.on('SIGTERM', leave);
