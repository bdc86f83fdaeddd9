// Which stream is piped into which.
import type { ChildProcess } from 'node:child_process';
import { builtin, hasMethods } from '@mainwire/entry-core';
import { walk } from '../graph/walk.js';
import { inheritsStream, isReadable, isStandardStream, isWritable, type Stream } from './streams.js';

const pipedInto = new WeakMap<object, Set<Stream>>();
const childByInput = new WeakMap<object, ChildProcess>();
let isWatchingChildren = false;

export function isChildProcess(value: unknown): value is ChildProcess {
  return hasMethods(value, 'spawn', 'kill', 'once');
}

/** A stream does not show what is piped into it, so that is noted from the moment that it is built. */
export function watchSources(stream: Stream): void {
  if (pipedInto.has(stream) || isStandardStream(stream) || inheritsStream(stream)) return;
  const sources = new Set<Stream>();
  pipedInto.set(stream, sources);
  stream.on('pipe', (source: Stream) => sources.add(source.once('close', () => sources.delete(source))));
  stream.on('unpipe', (source: Stream) => sources.delete(source));
}

export function watchChild(child: ChildProcess): void {
  if (child.stdin) childByInput.set(child.stdin, child);
}

/** A child's stdin does not lead to the child, which may be no service. Node announces each one as it is made. */
export function watchNewChildren(): void {
  if (isWatchingChildren) return;
  isWatchingChildren = true;
  builtin('node:diagnostics_channel').subscribe('child_process', message => {
    // It has its streams a moment later.
    void Promise.resolve((message as { process: ChildProcess }).process).then(watchChild);
  });
}

/** Those that have more to give. */
export function sourcesOf(stream: Stream): Stream[] {
  return [...(pipedInto.get(stream) ?? [])].filter(
    it => isReadable(it) && !it.readableEnded && !it.destroyed,
  );
}

/** Is anything piped into it? Each pipe listens for `unpipe` on its destination, as `watchSources` does. */
export function isFed(stream: Stream): boolean {
  return stream.listenerCount('unpipe') > (pipedInto.has(stream) ? 1 : 0);
}

export function destinationsOf(stream: Stream): Stream[] {
  return [stream._readableState?.pipes].flat().filter(isWritable);
}

export function outputsOf({ stdout, stderr }: ChildProcess): Stream[] {
  return ([stdout, stderr] as unknown[]).filter(isReadable);
}

/** Where the data of a stream or a child process goes next. */
export function nextStagesOf(stage: unknown): object[] {
  if (isChildProcess(stage)) return outputsOf(stage).flatMap(destinationsOf);
  const child = childByInput.get(stage as object);
  if (child) return [child];
  return isReadable(stage) ? destinationsOf(stage) : [];
}

/** Every later stage of a pipeline, each ahead of those that it feeds. It looks no further than an `isEnd`. */
export function stagesAfter(first: object, isEnd: (stage: object) => boolean): object[] {
  const stages: object[] = [];
  walk([first], stage => (stage !== first && isEnd(stage) ? [] : nextStagesOf(stage)), {
    leave: stage => stage !== first && stages.unshift(stage),
  });
  return stages;
}
