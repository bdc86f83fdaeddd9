import { declarerOf, hasMethods, isObject, nextTurn, peek } from '@mainwire/entry-core';
import { watchExit } from './child-process.js';
import type { DisposeContext } from './context.js';
import { keepingOpen } from './keep-open.js';
import { closeChild, closeFileReader, closeWritable } from './pipeline.js';
import { isChildProcess, watchChild, watchSources } from './pipes.js';
import { closeServer, isServer, serverOf, watchConnections } from './servers.js';
import { inheritsStream, isFileReader, isServerMessage, isStandardStream, isWritable } from './streams.js';
import { webStreamCloser } from './web-streams.js';

export type Disposer = (context: DisposeContext) => unknown;

// An older vm context may lack them.
const SYMBOLS = [Symbol.asyncDispose, Symbol.dispose].filter(Boolean);

/**
 * How to release a service that has no hook. Node's own disposers are made for `using`, which abandons a resource: they
 * drop what a stream still holds, and some fail on what is closed already. Those get a gentler way. A disposer that
 * the program wrote is called as it is.
 */
export function disposerOf(value: unknown): Disposer | undefined {
  if (!isObject(value)) return undefined;
  const key = SYMBOLS.find(symbol => typeof peek(value, symbol) === 'function');
  const declarer = key && declarerOf(value, key);

  if (!key || isStreamClass(declarer)) {
    if (isServerMessage(value)) return undefined;
    if (isWritable(value))
      return inheritsStream(value) ? undefined : context => closeWritable(value, context);
    const closeWebStream = key ? undefined : webStreamCloser(value);
    if (closeWebStream) return () => keepingOpen([], closeWebStream);
    if (!key || peek(value, 'destroyed') || isStandardStream(value)) return undefined;
    if (isFileReader(value)) return context => closeFileReader(value, context);
  }
  const dispose = methodOf(value, key);
  if (declares(declarer, 'listen', 'getConnections') || declares(declarer, 'setTimeout')) {
    if (isServer(value)) return () => closeServer(value);
  }
  if (declares(declarer, 'spawn', 'kill') && isChildProcess(value))
    return context => closeChild(value, context);
  if (declares(declarer, 'getSendQueueCount')) return () => sent(value).then(dispose);
  // The writers of `node:stream/iter`, whose disposer is `fail`.
  if (declares(declarer, 'write', 'endSync', 'fail')) return () => ended(value).then(dispose);
  return dispose;
}

/** Notes, from the moment that a service is built, what its release will need to know. */
export function watchResource(value: unknown): void {
  const server = serverOf(value);
  if (server) return watchConnections(server);
  if (isWritable(value)) return watchSources(value);
  if (!isChildProcess(value)) return;
  watchChild(value);
  watchExit(value);
  if (isWritable(value.stdin)) watchSources(value.stdin);
}

/** Does it have a disposer that it does not inherit? */
export function hasOwnDisposer(value: object): boolean {
  return SYMBOLS.some(symbol => declarerOf(value, symbol) === value);
}

/** The first of these methods that the value has, else its standard disposer. */
export function methodOf(value: object, ...names: PropertyKey[]): (() => unknown) | undefined {
  const key = [...names, ...SYMBOLS].find(name => typeof peek(value, name) === 'function');
  return key === undefined ? undefined : () => (value as Record<PropertyKey, () => unknown>)[key]?.();
}

/** `Readable` and `Writable`, of Node or of the readable-stream package, and `fs.Utf8Stream`. */
function isStreamClass(declarer: object | undefined): boolean {
  return (
    declares(declarer, 'unpipe') || declares(declarer, 'cork') || declares(declarer, 'flushSync', 'reopen')
  );
}

/** Whose disposer is it? A class is known by the methods that stand beside it. */
function declares(declarer: object | undefined, ...names: string[]): boolean {
  return declarer !== undefined && names.every(name => declarerOf(declarer, name) === declarer);
}

/** A datagram is queued only once its address has been looked up, and closing the socket would drop it. */
async function sent(socket: object): Promise<void> {
  const isSending = (): boolean => {
    try {
      return hasMethods(socket, 'getSendQueueCount') && Number(methodOf(socket, 'getSendQueueCount')?.()) > 0;
    } catch {
      // It is closed already.
      return false;
    }
  };
  do await nextTurn();
  while (isSending());
}

async function ended(writer: object): Promise<void> {
  await methodOf(writer, 'end')?.();
}
