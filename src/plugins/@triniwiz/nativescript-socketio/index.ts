/** The web implementation of @triniwiz/nativescript-socketio. From version 5 it speaks to servers of socket.io 3 and 4. */
import { io } from 'socket.io-client';
import { declares } from '../../_shared/era.ts';
import { type Socket } from '../../_shared/socket-io.ts';
import { SocketIO as OldSocketIO } from '../../nativescript-socketio/index.ts';

export { deserialize, serialize } from '../../_shared/socket-io.ts';

export class SocketIO extends OldSocketIO {
  protected override open(uri: string, options: object): Socket {
    return declares('@triniwiz/nativescript-socketio', 5) ? super.open(uri, options) : io(uri, options);
  }
}

export function connect(uri: string, options?: object): SocketIO {
  const socket = new SocketIO(uri, options);
  socket.connect();
  return socket;
}
