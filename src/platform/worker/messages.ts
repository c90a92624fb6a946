/**
 * What a worker and its parent tell each other about files and settings. It goes by the app's own channel, so that
 * whatever one wrote before it posted a message is there when the other gets that message.
 */
import type { Assets } from '../assets/assets.ts';
import type { PackedEntry } from '../file-system/blocks.ts';
import type { Change } from '../file-system/changes.ts';
import type { Gate } from './gate.ts';

/** A change to the files is answered by its `id`. */
export type Request = { file: Change; id: number } | { setting: [key: string, text: string | null] };

/** `inUse` answers a recall that must wait for a transaction's end. */
export type LockRequest = { borrow: string } | { giveBack: string } | { inUse: string };
export type LockNews = { lend: string } | { recall: string };

/** The worker has closed itself. */
export interface Closed {
  isClosed: true;
}

export interface News {
  /** In the first alone. */
  start?: { assets: Assets['files']; refusal?: Error };
  /** An undefined entry stands for a path that is gone. */
  files: [path: string, entry: PackedEntry | undefined][];
  /** All of them, if any has changed. */
  settings?: [key: string, text: string | null][];
  /** How many of the worker's requests these take in. */
  heard: number;
}

export interface Stored {
  stored: number;
  error?: Error;
}

interface Port {
  postMessage(message: unknown, options?: Transferable[] | StructuredSerializeOptions): void;
  addEventListener(type: 'message', listener: (event: MessageEvent) => void): void;
}

const MARK = 'nsweb:storage';

/** A device passes messages as JSON, which drops functions. */
function orAsJson<T>(message: unknown, use: (message: unknown) => T): T {
  try {
    return use(message);
  } catch (error) {
    if ((error as Error).name !== 'DataCloneError') throw error;
    return use(JSON.parse(JSON.stringify(message) ?? 'null'));
  }
}

/** Keeps nsweb's messages from the app, and gives the function that sends one. `beforePost` precedes each of the app's. */
export function share<In, Out>(
  target: object,
  receive: (message: In) => void,
  beforePost: () => void,
  gate: Gate,
): (message: Out) => void {
  const port = target as Port;
  const post = port.postMessage.bind(port);
  port.addEventListener('message', (event) => {
    const message = (event.data as Record<string, In> | null)?.[MARK];
    if (!message) return;
    event.stopImmediatePropagation();
    receive(message);
  });
  port.postMessage = (given, options) => {
    let [message, transfer] = [given, Array.isArray(options) ? options : options?.transfer];
    // One that waits is copied now, since the app may go on to change it.
    if (gate.wouldHold)
      [message, transfer] = orAsJson(message, (each) =>
        structuredClone([each, transfer] as const, { transfer }),
      );
    gate.pass(() => {
      beforePost();
      orAsJson(message, (each) => post(each, transfer));
    });
  };
  return (message) => post({ [MARK]: message });
}

export type ToParent = Request | LockRequest | Closed;
export type ToWorker = News | Stored | LockNews;
