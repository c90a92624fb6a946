/** The client for servers of socket.io 1 and 2, which has no typings of its own. */
declare module 'socket.io-client-2' {
  export default function io(uri: string, options: object): import('../_shared/socket-io.ts').Socket;
}
