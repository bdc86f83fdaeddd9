import type { Duplex } from 'node:stream';
import {
  cancelTimer,
  hasMethods,
  isObject,
  isStandardStream,
  nextTurn,
  peek,
  startTimer,
} from '@mainwire/entry-core';
import { firstOf } from './events.js';

/** Node's streams and those of other libraries agree on the methods and events. Any of the rest may be absent. */
export type AnyWritable = Duplex & {
  readonly _writableState?: { readonly finished: boolean; readonly emitClose: boolean };
  readonly _readableState?: { readonly endEmitted: boolean; readonly pipes: unknown };
  readonly _handle?: { readonly writeQueueSize: number } | null;
};

// A socket that is closed while its peer is still sending is reset, and then the peer may lose what we wrote.
const PEER_CLOSE_MS = 250;

export function isWritable(value: unknown): value is AnyWritable {
  return hasMethods(value, 'write', 'end', 'on', 'removeListener');
}

/** Ends the stream, and resolves once all that it holds has been written. Rejects if that fails. */
export async function closeWritable(stream: AnyWritable, patience: number): Promise<void> {
  const broken = new Promise<never>((_, reject) => {
    // A destination that fails takes nothing more, and the stream would wait for it.
    for (const each of [stream, ...destinationsOf(stream)])
      if (!isStandardStream(each)) each.on('error', reject);
  });
  if (!stream.destroyed) await Promise.race([broken, flush(stream, patience)]);
  else broken.catch(() => undefined);

  // A stream that was aborted, or whose peer went away as it listened, has not failed to write.
  const { errored } = stream;
  const isHarmless =
    errored?.name === 'AbortError' || /^(read|connect)$/.test(String(peek(errored, 'syscall')));
  if (errored && !isHarmless) throw errored;
}

/** The streams that this one is piped into. */
export function destinationsOf(stream: AnyWritable): AnyWritable[] {
  return [stream._readableState?.pipes].flat().filter(isWritable);
}

async function flush(stream: AnyWritable, patience: number): Promise<void> {
  const destinations = destinationsOf(stream);
  const isSocket = hasMethods(stream, 'setNoDelay', 'connect');

  // A socket that was never connected would wait for that.
  if (isSocket && peek(stream, 'pending') && !peek(stream, 'connecting')) return void stream.destroy();

  discardIfUnread(stream);
  // winston ends its destinations as soon as it is ended, whatever it has yet to give them.
  while (!isSocket && destinationsOf(stream).length > 0 && stream.readableLength > 0 && !stream.destroyed) {
    await firstOf(stream, ['data', 'close']).then(nextTurn);
  }
  if (stream.destroyed) return;
  if (!(stream.writableFinished ?? stream._writableState?.finished)) {
    const held = stream.writableLength;
    const finished = firstOf(stream, ['finish', 'close']);
    if (!stream.writableEnded) stream.end();
    if (isSocket) giveUpIfStuck(stream, finished, patience);
    if ((await finished) === 'close' && held > 0)
      throw new Error('It was closed before all of it was written.');
  }

  if (isSocket && !stream.destroyed) await firstOf(stream, ['close'], PEER_CLOSE_MS);
  if (hasMethods(stream, '_transform')) await handOver(stream);
  for (const destination of destinations) {
    if (destination.writableEnded) await closeWritable(destination, patience);
  }

  if (!isObject(stream._writableState)) return;
  stream.destroy?.();
  if (stream.closed === false && stream._writableState.emitClose) await firstOf(stream, ['close']);
}

/** Waits until the readers of a transform have taken its output. */
async function handOver(stream: AnyWritable): Promise<void> {
  discardIfUnread(stream);
  if (stream.destroyed || stream._readableState?.endEmitted !== false) return;
  if (stream.readableFlowing || stream.readableLength > 0) await firstOf(stream, ['end', 'close']);
}

// Output that nobody takes would hold up the input for ever.
function discardIfUnread(stream: AnyWritable): void {
  if (!hasMethods(stream, 'resume', 'listenerCount')) return;
  if (stream.listenerCount('data') + stream.listenerCount('readable') === 0) stream.resume();
}

/** A slow peer is waited for. One that takes nothing at all for `patience` is not. */
function giveUpIfStuck(socket: AnyWritable, finished: Promise<unknown>, patience: number): void {
  let timer: NodeJS.Timeout;
  const unsent = (): string => `${socket.writableLength} ${socket._handle?.writeQueueSize}`;
  const watch = (before: string): void => {
    timer = startTimer(patience, () => {
      if (unsent() !== before) return watch(unsent());
      socket.destroy(new Error(`Its reader has taken nothing for ${patience} ms, so the rest was dropped.`));
    });
  };
  watch(unsent());
  void finished.then(() => cancelTimer(timer));
}
