// The release of a stream or a child process, with all that is piped into it and out of it.
import type { ChildProcess } from 'node:child_process';
import { now, peek } from '@mainwire/entry-core';
import { awaitChild, endChild } from './child-process.js';
import type { DisposeContext } from './context.js';
import { firstOf } from './events.js';
import { drained, flush, IDLE_MS, outputTaken } from './flush.js';
import { keepingOpen } from './keep-open.js';
import { destinationsOf, isChildProcess, isFed, sourcesOf, stagesAfter } from './pipes.js';
import {
  isClientRequest,
  isFileReader,
  isServerMessage,
  isSocket,
  isStandardStream,
  isTransform,
  isUnwritten,
  isWritable,
  type Stream,
} from './streams.js';

export async function closeWritable(stream: Stream, context: DisposeContext): Promise<void> {
  if (isStandardStream(stream)) return drained(stream);
  // To end a request that has sent nothing would send it.
  const isUnsent = isClientRequest(stream) && peek(stream, 'headersSent') === false;
  if (context.hasFailed && !stream.writableEnded) await abortRequests(stream, context);
  await awaitSources(stream, context);
  if (isUnsent && peek(stream, 'headersSent') === false) await abortRequest(stream);
  await flushPipeline(stream, context, () => flush(stream, context));
}

/** Lets a file that is being piped somewhere get there. */
export async function closeFileReader(reader: Stream, context: DisposeContext): Promise<void> {
  if (!context.hasFailed && destinationsOf(reader).length > 0) await flushFile(reader, context);
  // A pipe does not pass this on, so a request that is left half-way is not ended.
  reader.destroy();
}

export async function closeChild(child: ChildProcess, context: DisposeContext): Promise<void> {
  if (context.hasFailed && !child.stdin?.writableEnded) await abortRequests(child, context);
  if (isWritable(child.stdin)) await awaitSources(child.stdin, context);
  await flushPipeline(child, context, () => endChild(child, context));
}

/** Runs `endFirst`, which sets off the ends of the later stages, and waits for the last of them. */
async function flushPipeline(
  first: object,
  context: DisposeContext,
  endFirst: () => Promise<unknown>,
): Promise<void> {
  const isShared = (stage: object): boolean =>
    context.isOuter(stage) || (isWritable(stage) && sourcesOf(stage).length > 1);
  const stages = stagesAfter(
    first,
    stage => isShared(stage) || (isChildProcess(stage) && context.isService(stage)),
  );
  const streams = stages.filter(isWritable).filter(stage => !isStandardStream(stage));
  const shared = streams.filter(isShared);

  let fail!: (error: unknown) => void;
  // A stage that fails takes nothing more, and those before it would wait for ever.
  const broken = new Promise<never>((_, reject) => (fail = reject));
  const onError = function (this: Stream, error: unknown): void {
    if (!isTransform(this) || !isUnwritten(this)) fail(error);
  };
  for (const stream of streams) stream.on('error', onError);
  const flushAll = async (): Promise<void> => {
    await endFirst();
    for (const stage of stages) if (!shared.includes(stage as Stream)) await awaitStage(stage, context);
  };
  try {
    await keepingOpen(shared, () => Promise.race([broken, flushAll()]));
  } finally {
    for (const stream of shared) {
      stream.removeListener('error', onError);
      for (const stage of [first, ...stages] as Stream[])
        if (destinationsOf(stage).includes(stream)) stage.unpipe(stream);
    }
  }
}

/** Those before it have given it all that they had. */
async function awaitStage(stage: object, context: DisposeContext): Promise<unknown> {
  if (isChildProcess(stage))
    return !context.isService(stage) && stage.stdin?.writableEnded && awaitChild(stage, context);
  const stream = stage as Stream;
  if (isStandardStream(stream)) return;
  if (stream.writableEnded) return flush(stream, context);
  // A client may hang up on a response.
  if (stream.destroyed && !isServerMessage(stream))
    throw stream.errored ?? new Error('A stream that it is piped into was closed before it had taken all.');
  return !context.isService(stream) && drained(stream);
}

function flushFile(reader: Stream, context: DisposeContext): Promise<void> {
  return flushPipeline(reader, context, () => outputTaken(reader, true));
}

/** Services that feed this stream have had their turn. Were it ended ahead of the other sources, it would miss their rest. */
async function awaitSources(stream: Stream, context: DisposeContext): Promise<void> {
  for (const source of sourcesOf(stream)) {
    if (source === stream || stream.destroyed || !context.mayEnd(source)) continue;
    if (isTransform(source) && (!isFed(source) || source.writableEnded)) await closeWritable(source, context);
    else if (isFileReader(source)) await flushFile(source, context);
    else await cutOff(source, stream, context);
  }
}

/** A source that may never end gets a little time, unless it is only waiting for another process. */
async function cutOff(source: Stream, destination: Stream, context: DisposeContext): Promise<void> {
  const isWaiting = (isSocket(source) || isStandardStream(source)) && source.readableLength === 0;
  const until = isWaiting ? 0 : now() + context.idleTimeoutMs / 2;
  while (now() < until && sourcesOf(destination).includes(source)) {
    const event = await firstOf(source, ['data', 'end', 'close'], Math.min(IDLE_MS, until - now()));
    if (!event && !source.isPaused()) break;
  }
  if (!sourcesOf(destination).includes(source)) return;
  source.unpipe(destination);
  if (source.readableLength === 0) return;
  await flush(destination, context);
  throw new Error('A stream was still being piped into it, and the rest of that was dropped.');
}

/** Half an upload must not pass for a whole one. */
async function abortRequests(first: object, context: DisposeContext): Promise<void> {
  const stages = [first, ...stagesAfter(first, stage => context.isOuter(stage))];
  for (const stage of stages.filter(isWritable))
    if (isClientRequest(stage) && !context.isOuter(stage)) await abortRequest(stage);
}

async function abortRequest(request: Stream): Promise<void> {
  if (request.writableEnded || request.destroyed) return;
  const closed = firstOf(request, ['close']);
  request
    .on('error', () => undefined)
    .destroy(new DOMException('The request was never ended.', 'AbortError'));
  await closed;
}
