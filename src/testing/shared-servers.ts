/** Lets the workers of one Playwright run share a server for each app, so that it is bundled once. */
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { connect, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import type { AppSetup } from './servers.ts';

const KEEPER = fileURLToPath(new URL('keeper.js', import.meta.url));
/** By one worker. A development server takes 250 MB or more, and a suite may go through dozens of apps. */
const HELD_SERVERS = 6;
const RETRY_MS = 50;
/** So many retries, and a keeper that has not come is started again. */
const RETRIES_A_START = 100;

export type Answer = { url: string } | { error: string };

/** Undefined if no keeper listens there, or it is leaving. */
function ask(socket: Socket): Promise<Answer | undefined> {
  return new Promise((resolve) => {
    socket.on('error', () => {}).once('close', () => resolve(undefined));
    createInterface(socket)
      .on('error', () => {})
      .once('line', (line) => resolve(JSON.parse(line) as Answer));
  });
}

interface Held {
  url: Promise<string>;
  sockets: Socket[];
}

/** A server lives for as long as any worker is connected to its keeper. */
export class SharedServers {
  /** The one that was asked for last comes last. */
  private readonly held = new Map<string, Held>();

  urlOf(setup: AppSetup): Promise<string> {
    const key = JSON.stringify(setup);
    const sockets: Socket[] = [];
    const held = this.held.get(key) ?? { url: this.join(key, sockets), sockets };
    this.held.delete(key);
    this.held.set(key, held);
    this.leave(HELD_SERVERS);
    return held.url;
  }

  /** Lets go of all servers but the latest few. */
  leave(kept = 0): void {
    for (const [key, { sockets }] of this.held) {
      if (this.held.size <= kept) return;
      for (const socket of sockets) socket.destroy();
      this.held.delete(key);
    }
  }

  private async join(key: string, sockets: Socket[]): Promise<string> {
    // The workers of a run have one parent.
    const name = `nsweb-${createHash('sha1').update(`${process.ppid}${key}`).digest('hex').slice(0, 16)}`;
    const address = process.platform === 'win32' ? `\\\\.\\pipe\\${name}` : join(tmpdir(), name);
    for (let tries = 0; ; tries++) {
      const socket = connect(address);
      sockets.push(socket);
      const answer = await ask(socket);
      if (answer && 'url' in answer) return answer.url;
      if (answer) throw new Error(answer.error);
      if (tries >= 3 * RETRIES_A_START)
        throw new Error(`No server could be started at ${address}. Remove that file, if it is there.`);
      if (tries % RETRIES_A_START === 0)
        spawn(process.execPath, [KEEPER, address, key], { stdio: 'ignore', detached: true }).unref();
      await sleep(RETRY_MS);
    }
  }
}
