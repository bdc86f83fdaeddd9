import type { Server, ServerResponse } from 'node:http';
import type { ServerHttp2Session } from 'node:http2';
import type { Socket } from 'node:net';
import { hasMethods, startTimer } from '@mainwire/entry-core';

interface Parser {
  readonly socket?: (Socket & { readonly _httpMessage?: ServerResponse | null }) | null;
}

const SWEEP_MS = 10;

const sessionsOf = new WeakMap<object, Set<ServerHttp2Session>>();
const swept = new WeakSet<object>();

export function isServer(value: unknown): value is Server {
  return hasMethods(value, 'listen', 'getConnections', 'close', 'prependListener');
}

/** An HTTP/2 server does not show its sessions, so they are noted from the moment that it is built. */
export function noteSessions(value: unknown): void {
  if (!hasMethods(value, 'updateSettings') || !isServer(value) || sessionsOf.has(value)) return;
  const sessions = new Set<ServerHttp2Session>();
  sessionsOf.set(value, sessions);
  value.on('session', (session: ServerHttp2Session) => {
    sessions.add(session.once('close', () => sessions.delete(session)));
  });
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
      for (const session of sessionsOf.get(server) ?? []) session.close();
    }
    startTimer(SWEEP_MS, sweep).unref();
  };
  server.once('close', () => swept.delete(server.off('request', lastAnswer)));
  server.getConnections((_error, count) => (server.listening || count > 0 ? sweep() : swept.delete(server)));
}

// Node's own takes a response for done once `end()` is called, and so cuts off a large one. It also waits for a
// connection that has never sent a byte, as browsers keep. Its list of connections is not documented.
function idleCloserOf(server: Server): () => void {
  const key = Object.getOwnPropertySymbols(server).find(it => it.description === 'http.server.connections');
  const list = (key && Reflect.get(server, key)) as Record<'all' | 'idle', () => Parser[]> | undefined;
  if (!list) return server.closeIdleConnections.bind(server);

  return () => {
    const unused = list.all().filter(({ socket }) => socket?.bytesRead === 0);
    for (const { socket } of [...list.idle(), ...unused]) {
      if (socket && !socket._httpMessage && socket.writableLength === 0) socket.destroy();
    }
  };
}
