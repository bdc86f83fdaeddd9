// A stream ends what it is piped into or wraps, and cannot be asked not to. So while it is flushed, `end` does nothing on
// the streams that have to stay open.
import { type Patch, replaceMethod, SharedPatches, standardStreams } from '@mainwire/entry-core';

interface Guard extends Patch {
  /** Those who keep the stream open, and want to hear when something tries to end it. */
  readonly keepers: Set<() => void>;
}

const guards = new SharedPatches<Guard>();

/** Runs `work`, during which nothing ends these streams or the standard ones. */
export async function keepingOpen(
  streams: readonly NodeJS.WritableStream[],
  work: () => Promise<unknown>,
): Promise<void> {
  const undo = streams.map(stream => keepOpen(stream, () => undefined));
  try {
    await new Promise<unknown>((resolve, reject) => {
      // A wrapper of stdout has given it everything by then, and would wait for it to finish.
      for (const stream of standardStreams()) undo.push(keepOpen(stream, () => resolve(undefined)));
      work().then(resolve, reject);
    });
  } finally {
    for (const each of undo) each();
  }
}

function keepOpen(stream: NodeJS.WritableStream, onEnd: () => void): () => void {
  const { patch, leave } = guards.join(stream, () => guardEnd(stream));
  patch.keepers.add(onEnd);
  return () => {
    patch.keepers.delete(onEnd);
    leave();
  };
}

function guardEnd(stream: NodeJS.WritableStream): Guard {
  const keepers = new Set<() => void>();
  const undo = replaceMethod(stream, 'end', (...args) => {
    const done = args.find(argument => typeof argument === 'function') as (() => void) | undefined;
    if (args[0] !== undefined && args[0] !== null && args[0] !== done) stream.write(args[0] as string);
    done?.();
    for (const onEnd of keepers) onEnd();
    return stream;
  });
  return { keepers, undo };
}
