/**
 * What a worker and its parent tell each other about files and settings. It goes by the app's own channel, so that
 * whatever one wrote before it posted a message is there when the other gets that message.
 */
import type { Assets } from '../assets/assets.ts';
import type { Change, Difference } from '../file-system/changes.ts';

export type Request = { file: Change } | { setting: [key: string, text: string | null] } | { store: number };

export interface News {
  /** In the first alone. */
  start?: { assets: Assets['files']; refusal?: Error };
  files: Difference;
  /** All of them, if any has changed. */
  settings?: [key: string, text: string | null][];
  /** How many of the worker's requests these take in. */
  heard: number;
}

export interface Stored {
  store: number;
  error?: Error;
}

interface Port {
  postMessage(message: unknown, ...rest: unknown[]): void;
  addEventListener(type: 'message', listener: (event: MessageEvent) => void): void;
}

const MARK = 'nsweb:storage';

/** Keeps nsweb's messages from the app, and gives the function that sends one. `beforePost` precedes each of the app's. */
export function share<In, Out>(
  target: object,
  receive: (message: In) => void,
  beforePost?: () => void,
): (message: Out) => void {
  const port = target as Port;
  const post = port.postMessage.bind(port);
  port.addEventListener('message', (event) => {
    const message = (event.data as Record<string, In> | null)?.[MARK];
    if (!message) return;
    event.stopImmediatePropagation();
    receive(message);
  });
  port.postMessage = (message, ...rest) => {
    beforePost?.();
    try {
      post(message, ...rest);
    } catch (error) {
      if ((error as Error).name !== 'DataCloneError') throw error;
      // A device passes messages as JSON, which drops functions.
      post(JSON.parse(JSON.stringify(message) ?? 'null'), ...rest);
    }
  };
  return (message) => post({ [MARK]: message });
}
