import { declarerOf, hasMethods, peek } from '@mainwire/entry-core';

/** For a `WritableStream`, its writer, or a pair such as `CompressionStream`. They have no disposer of their own. */
export function webStreamCloser(value: object): (() => Promise<void>) | undefined {
  if (isWebWritable(value)) return () => closeStream(value);
  if (hasMethods(value, 'releaseLock', 'write', 'close'))
    return () => closeWriter(value as WritableStreamDefaultWriter);
  if (!declarerOf(value, 'writable') || !isWebWritable(peek(value, 'writable'))) return undefined;

  const { readable, writable } = value as Partial<TransformStream> & { writable: WritableStream };
  // With nobody to read it there is nothing to lose, and it fails at its end if it has had no input.
  if (peek(value, Symbol.toStringTag) === 'DecompressionStream' && readable?.locked === false)
    return undefined;
  return async () => {
    // Output that nobody takes would hold up the input for ever.
    const discarded = readable?.locked === false && !writable.locked && readable.pipeTo(new WritableStream());
    await Promise.all([discarded, closeStream(writable)]);
  };
}

function isWebWritable(value: unknown): value is WritableStream {
  return hasMethods(value, 'getWriter', 'close');
}

async function closeStream(stream: WritableStream): Promise<void> {
  // Only whoever holds its writer can close it, and may well have.
  if (!stream.locked) await closeWriter(stream.getWriter());
}

async function closeWriter(writer: WritableStreamDefaultWriter): Promise<void> {
  // `close` also rejects for a stream that is closed already. `closed` rejects only for a failure.
  await Promise.all([writer.close().catch(() => undefined), writer.closed]);
}
