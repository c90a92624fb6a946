/** The web implementation of nativescript-socketio, which speaks to servers of socket.io 1 and 2. */
import io from 'socket.io-client-2';
import { type Socket, SocketIOBase } from '../_shared/socket-io.ts';

export { deserialize, serialize } from '../_shared/socket-io.ts';

export class SocketIO extends SocketIOBase {
  protected open(uri: string, options: { extraHeaders?: object }): Socket {
    return io(uri, { transportOptions: { polling: { extraHeaders: options.extraHeaders } }, ...options });
  }
}

export function connect(uri: string, options?: object): SocketIO {
  const socket = new SocketIO(uri, options);
  socket.connect();
  return socket;
}
