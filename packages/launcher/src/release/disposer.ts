import { declarerOf, hasMethods, isObject, nextTurn, peek, type Release } from '@mainwire/entry-core';
import { closeChild, isChildProcess } from './child-process.js';
import { closeServer, isServer } from './servers.js';
import { closeWritable, isWritable } from './streams.js';
import { webStreamCloser } from './web-streams.js';

type Disposer = Release['run'];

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
    if (isWritable(value)) return patience => closeWritable(value, patience);
    if (!key) return webStreamCloser(value);
    if (peek(value, 'destroyed')) return undefined;
  }
  const dispose = methodOf(value, key);
  if (declares(declarer, 'listen', 'getConnections') || declares(declarer, 'setTimeout')) {
    if (isServer(value)) return () => closeServer(value);
  }
  if (declares(declarer, 'spawn', 'kill') && isChildProcess(value))
    return patience => closeChild(value, patience);
  if (declares(declarer, 'getSendQueueCount')) return () => sent(value).then(dispose);
  // The writers of `node:stream/iter`, whose disposer is `fail`.
  if (declares(declarer, 'write', 'endSync', 'fail')) return () => ended(value).then(dispose);
  return dispose;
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
