/** What `dev` and `preview` share: where to listen, and what to say when that fails. */
import type { CommonServerOptions, ResolvedServerUrls } from 'vite';
import { messageOf, UserError } from '../project/user-error.ts';
import { describeAddresses } from './addresses.ts';
import { parsePort } from './arguments.ts';
import type { Values } from './commands.ts';

export function listenOptions({ port, host, open }: Values): CommonServerOptions {
  return {
    host: host ? true : '127.0.0.1',
    port: port === undefined ? undefined : parsePort(port),
    // A port that the user chose is a promise to something else; the default may move to the next free one.
    strictPort: port !== undefined,
    open,
  };
}

export async function listen<Server extends { resolvedUrls: ResolvedServerUrls | null }>(
  values: Values,
  start: () => Promise<Server>,
): Promise<void> {
  const { resolvedUrls } = await start().catch((error: unknown) => {
    if (/already in use/.test(messageOf(error))) {
      throw new UserError(
        `Port ${values.port} is in use. Stop the program that has it, or choose another with --port.`,
      );
    }
    if (/EACCES.*:\d+$/.test(messageOf(error))) {
      throw new UserError(`You may not listen on port ${values.port}. Choose one above 1023 with --port.`);
    }
    throw error;
  });
  if (resolvedUrls) console.log(describeAddresses(resolvedUrls, !!process.stdout.hasColors?.()));
  if (values.host && !resolvedUrls?.network.length)
    console.log('  This computer is on no network, so a phone cannot reach it.');
}
