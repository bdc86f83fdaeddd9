import type { EventEmitter } from 'node:events';
import type { Server, ServerResponse } from 'node:http';
import type { ServerHttp2Session } from 'node:http2';
import type { Socket } from 'node:net';
import { hasMethods, peek, startTimer } from '@mainwire/entry-core';

interface Parser {
  readonly socket?: (Socket & { readonly _httpMessage?: ServerResponse | null }) | null;
}

const SWEEP_MS = 10;

/** What a server does not show of itself. */
interface Connections {
  /** Of HTTP/2. */
  readonly sessions: Set<ServerHttp2Session>;
  /** Of HTTPS, from before the handshake. */
  readonly sockets: Set<Socket>;
}

const connectionsOf = new WeakMap<object, Connections>();
const swept = new WeakSet<object>();

export function isServer(value: unknown): value is Server {
  return hasMethods(value, 'listen', 'getConnections', 'close', 'prependListener');
}

/** The service itself if it is a server, or the one that a Fastify instance keeps. */
export function serverOf(value: unknown): Server | undefined {
  const server = hasMethods(value, 'listen', 'inject') ? peek(value, 'server') : value;
  return isServer(server) ? server : undefined;
}

export function watchConnections(server: Server): void {
  if (connectionsOf.has(server)) return;
  const { sessions, sockets }: Connections = { sessions: new Set(), sockets: new Set() };
  connectionsOf.set(server, { sessions, sockets });
  const note = <T extends EventEmitter>(all: Set<T>, one: T): unknown =>
    all.add(one.once('close', () => all.delete(one)));

  const isHttp2 = hasMethods(server, 'updateSettings');
  if (isHttp2) server.on('session', (session: ServerHttp2Session) => note(sessions, session));
  if (hasMethods(server, 'setSecureContext') && (isHttp2 || hasMethods(server, 'closeIdleConnections')))
    server.on('connection', (socket: Socket) => note(sockets, socket));
}

/** Cuts off the requests that are left, so that none is answered once the services behind it have gone. */
export function dropConnections(server: Server): void {
  server.closeAllConnections?.();
  for (const session of connectionsOf.get(server)?.sessions ?? []) session.destroy();
}

/** Resolves when what the server has begun is answered. One that is closed already, or never listened, is no error. */
export function closeServer(server: Server): Promise<void> {
  hurryClose(server);
  return new Promise((resolve, reject) => {
    server.close((error?: NodeJS.ErrnoException) =>
      error && error.code !== 'ERR_SERVER_NOT_RUNNING' ? reject(error) : resolve(),
    );
  });
}

/**
 * Once anybody closes this server, each connection is closed as soon as it has been answered. Node looks for idle
 * connections only once, and would keep the others until their clients left.
 */
export function hurryClose(server: Server): void {
  if (swept.has(server)) return;
  swept.add(server);

  const lastAnswer = (_request: unknown, response: ServerResponse): void => {
    if (!server.listening) response.shouldKeepAlive = false;
  };
  if (hasMethods(server, 'closeIdleConnections')) {
    server.prependListener('request', lastAnswer);
    // `close()` calls this too.
    server.closeIdleConnections = idleCloserOf(server);
  }

  const sweep = (): void => {
    if (!swept.has(server)) return;
    if (!server.listening) {
      server.closeIdleConnections?.();
      const connections = connectionsOf.get(server);
      for (const session of connections?.sessions ?? []) session.close();
      for (const socket of connections?.sockets ?? []) if (socket.bytesRead === 0) socket.destroy();
    }
    startTimer(SWEEP_MS, sweep).unref();
  };
  server.once('close', () => swept.delete(server.off('request', lastAnswer)));
  server.getConnections((_error, count) => (server.listening || count > 0 ? sweep() : swept.delete(server)));
}

/** An HTTP server's list of its connections, which is not documented. One that has been upgraded is no longer in it. */
export function parsersOf(server: Server): Record<'all' | 'idle', () => Parser[]> | undefined {
  const key = Object.getOwnPropertySymbols(server).find(it => it.description === 'http.server.connections');
  return key && (Reflect.get(server, key) as Record<'all' | 'idle', () => Parser[]> | undefined);
}

// Node's own takes a response for done once `end()` is called, and so cuts off a large one. It also waits for a
// connection that has never sent a byte, as browsers keep.
function idleCloserOf(server: Server): () => void {
  const list = parsersOf(server);
  if (!list) return server.closeIdleConnections.bind(server);

  return () => {
    const unused = list.all().filter(({ socket }) => socket?.bytesRead === 0);
    for (const { socket } of [...list.idle(), ...unused]) {
      if (socket && !socket._httpMessage && socket.writableLength === 0) socket.destroy();
    }
  };
}
