/** The web implementation of nativescript-websockets: its own class, and its additions to the browser's WebSocket. */
import { addMembers } from '../_shared/members.ts';
import { unhonouredOptions } from '../_shared/unhonoured.ts';

type Listener = (socket: NativeWebSockets, ...details: unknown[]) => void;

const Browsers = globalThis.WebSocket;

const STATES: object & ThisType<{ readyState: number }> = {
  isConnecting(): boolean {
    return this.readyState === Browsers.CONNECTING;
  },
  isOpen(): boolean {
    return this.readyState === Browsers.OPEN;
  },
  isClosing(): boolean {
    return this.readyState === Browsers.CLOSING;
  },
  isClosed(): boolean {
    return this.readyState === Browsers.CLOSED;
  },
};

/** A device gives binary messages as ArrayBuffers, and keeps what is sent before the socket is open. */
class PluginWebSocket extends Browsers {
  on = this.addEventListener;
  off = this.removeEventListener;

  constructor(url: string | URL, protocols?: string | string[]) {
    super(url, protocols);
    this.binaryType = 'arraybuffer';
  }

  override send(message: Parameters<WebSocket['send']>[0]): void {
    if (this.readyState !== Browsers.CONNECTING) return super.send(message);
    this.addEventListener('open', () => super.send(message), { once: true });
  }
}

class NativeWebSockets {
  private socket?: PluginWebSocket;
  private listeners: { name: string; listener: Listener; self?: unknown }[] = [];

  constructor(
    readonly url: string,
    private readonly options: { protocols?: string[]; timeout?: number } = {},
  ) {
    unhonouredOptions('a WebSocket', options, 'headers proxy');
  }

  get readyState(): number {
    return this.socket?.readyState ?? -1;
  }

  get protocol(): string {
    return this.socket?.protocol ?? '';
  }

  on(name: string, listener: Listener, self?: unknown): void {
    this.listeners.push({ name, listener, self });
  }

  off(name: string, listener?: Listener): void {
    this.listeners = this.listeners.filter(
      (each) => each.name !== name || (listener && each.listener !== listener),
    );
  }

  addEventListener = this.on;
  attachEventListener = this.on;
  removeEventListener = this.off;

  open(): void {
    if (this.readyState === Browsers.CONNECTING || this.readyState === Browsers.OPEN) return;
    const { protocols, timeout } = this.options;
    const socket = (this.socket = new PluginWebSocket(this.url, protocols));
    const tell = (eventName: string, ...details: unknown[]): void => {
      for (const { listener, self } of this.listeners.filter(({ name }) => name === eventName))
        listener.call(self ?? this, this, ...details);
    };
    socket.onopen = () => tell('open');
    socket.onmessage = ({ data }) => tell('message', data);
    socket.onclose = ({ code, reason }) => tell('close', code, reason);
    socket.onerror = () => tell('error', new Error(`The connection to ${this.url} failed.`));
    if (timeout) setTimeout(() => socket.readyState === Browsers.CONNECTING && socket.close(), timeout);
  }

  /** It opens the socket if need be. Gives whether the message went at once. */
  send(message: Parameters<WebSocket['send']>[0]): boolean {
    this.open();
    this.socket!.send(message);
    return this.readyState === Browsers.OPEN;
  }

  /** A browser lets a page give only 1000, or a code from 3000 on. */
  close(code?: number, reason?: string): void {
    this.socket?.close(code && code >= 3000 ? code : 1000, reason);
  }
}

addMembers(PluginWebSocket, STATES);
addMembers(NativeWebSockets, STATES);
globalThis.WebSocket = PluginWebSocket;

export { NativeWebSockets as default, NativeWebSockets as 'module.exports' };
