import type { EventEmitter } from 'node:events';
import type { Server, ServerResponse } from 'node:http';
import type { ServerHttp2Session } from 'node:http2';
import type { Socket } from 'node:net';
import { hasMethods, peek, replaceMethod, startTimer } from '@mainwire/entry-core';
import { listen } from './events.js';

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
/** How to undo `hurryClose`, for each server on which it is at work. */
const hurried = new WeakMap<object, () => void>();

export function isServer(value: unknown): value is Server {
  return hasMethods(value, 'listen', 'getConnections', 'close', 'prependListener');
}

/** The service itself if it is a server, or the one that a Fastify instance keeps. */
export function serverOf(value: unknown): Server | undefined {
  const server = hasMethods(value, 'listen', 'inject') ? peek(value, 'server') : value;
  return isServer(server) ? server : undefined;
}

/** Returns the undo, which also ends `hurryClose`. */
export function watchConnections(server: Server): () => void {
  const { sessions, sockets }: Connections = { sessions: new Set(), sockets: new Set() };
  connectionsOf.set(server, { sessions, sockets });
  const isHttp2 = hasMethods(server, 'updateSettings');
  const isHttps =
    hasMethods(server, 'setSecureContext') && (isHttp2 || hasMethods(server, 'closeIdleConnections'));
  const stopSessions = isHttp2 ? collect(server, 'session', sessions) : undefined;
  const stopSockets = isHttps ? collect(server, 'connection', sockets) : undefined;
  return () => {
    connectionsOf.delete(server);
    stopSessions?.();
    stopSockets?.();
    hurried.get(server)?.();
  };
}

/** Keeps in `open` what the server announces with this event, until that closes. Returns the undo. */
function collect<T extends EventEmitter>(server: Server, event: string, open: Set<T>): () => void {
  function forget(this: T): void {
    open.delete(this);
  }
  const stopListening = listen(server, event, (one: T) => open.add(one.on('close', forget)));
  return () => {
    stopListening();
    for (const one of open) one.removeListener('close', forget);
  };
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
  if (hurried.has(server)) return;
  const restore = hasMethods(server, 'closeIdleConnections') ? endKeepAlive(server) : undefined;
  const undo = (): void => {
    hurried.delete(server);
    server.removeListener('close', undo);
    restore?.();
  };
  hurried.set(server, undo);
  server.on('close', undo);

  const sweep = (): void => {
    if (hurried.get(server) !== undo) return;
    if (!server.listening) closeIdle(server);
    startTimer(SWEEP_MS, sweep).unref();
  };
  server.getConnections((_error, count) => {
    if (server.listening || count > 0) sweep();
    else if (hurried.get(server) === undo) undo();
  });
}

/** Once an HTTP server has stopped listening, each answer is the last on its connection. Returns the undo. */
function endKeepAlive(server: Server): () => void {
  const lastAnswer = (_request: unknown, response: ServerResponse): void => {
    if (!server.listening) response.shouldKeepAlive = false;
  };
  server.prependListener('request', lastAnswer);
  // `close()` calls this too.
  const restore = replaceMethod(server, 'closeIdleConnections', idleCloserOf(server));
  return () => {
    server.removeListener('request', lastAnswer);
    restore();
  };
}

function closeIdle(server: Server): void {
  server.closeIdleConnections?.();
  const connections = connectionsOf.get(server);
  for (const session of connections?.sessions ?? []) session.close();
  for (const socket of connections?.sockets ?? []) if (socket.bytesRead === 0) socket.destroy();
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
