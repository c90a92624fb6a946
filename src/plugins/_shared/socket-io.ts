/** The socket.io plugins' class, on socket.io's own client. */
import { unhonouredOptions } from './unhonoured.ts';

type Listener = (...payload: unknown[]) => void;

export interface Socket {
  connected: boolean;
  io: { socket(namespace: string): Socket };
  connect(): unknown;
  disconnect(): unknown;
  on(event: string, listener: Listener): unknown;
  once(event: string, listener: Listener): unknown;
  off(event: string, listener?: Listener): unknown;
  emit(event: string, ...payload: unknown[]): unknown;
}

export abstract class SocketIOBase {
  protected readonly socket: Socket;

  /** It connects only when it is told to. `joined` is the socket of a namespace. */
  constructor(uri: string, options?: object, joined?: Socket) {
    unhonouredOptions('SocketIO', options, 'cookie');
    this.socket = joined ?? this.open(uri, { ...options, autoConnect: false });
  }

  protected abstract open(uri: string, options: object): Socket;

  get connected(): boolean {
    return this.socket.connected;
  }

  connect(): void {
    this.socket.connect();
  }

  disconnect(): void {
    this.socket.disconnect();
  }

  /** Gives the way to stop listening. */
  on(event: string, listener: Listener): () => void {
    this.socket.on(event, listener);
    return () => void this.socket.off(event, listener);
  }

  once(event: string, listener: Listener): () => void {
    this.socket.once(event, listener);
    return () => void this.socket.off(event, listener);
  }

  off(event: string): void {
    this.socket.off(event);
  }

  emit(event: string, ...payload: unknown[]): void {
    if (!event) throw new Error('Emit Failed: No Event argument');
    this.socket.emit(event, ...payload);
  }

  joinNamespace(namespace: string): this {
    const Own = this.constructor as new (uri: string, options: object, joined: Socket) => this;
    const joined = new Own('', {}, this.socket.io.socket(namespace));
    if (this.connected) joined.connect();
    return joined;
  }

  leaveNamespace(): void {
    this.disconnect();
  }
}

/** On a device these turn values into native ones and back. */
const same = (value: unknown): unknown => value;
export { same as deserialize, same as serialize };
