import type { ChildProcess } from 'node:child_process';
import { terminateChild } from '@mainwire/entry-core';
import type { DisposeContext } from './context.js';
import { firstOf, unlessIdle } from './events.js';
import { discardIfUnread, flush, outputTaken } from './flush.js';
import { destinationsOf, outputsOf } from './pipes.js';
import { isStandardStream, type Stream } from './streams.js';

/** The children whose input the program has ended itself, and whose exit it has heard. Their codes are its business. */
const handled = new WeakSet<ChildProcess>();
const watched = new WeakSet<ChildProcess>();

export function watchExit(child: ChildProcess): void {
  if (watched.has(child)) return;
  watched.add(child);
  const note = (): void => {
    const isHeard = child.listenerCount('exit') + child.listenerCount('close') > 0;
    if (isHeard && child.stdin?.writableEnded) handled.add(child);
  };
  if (hasEnded(child)) handled.add(child);
  else child.prependOnceListener('exit', note);
}

/** A child that was given input gets all of it, and time to finish with it. Then it is sent SIGTERM, and awaited. */
export async function endChild(child: ChildProcess, context: DisposeContext): Promise<void> {
  const stdin = child.stdin as Stream | null;
  const isSettled = child.killed || handled.has(child);
  const mustFinish = Boolean(stdin?.bytesWritten) && !isSettled;
  let hasFinished = true;
  try {
    if (stdin && mustFinish && !hasEnded(child)) {
      outputsOf(child).forEach(discardIfUnread);
      await flush(stdin, context);
      hasFinished = await exitsByItself(child, context);
    }
  } finally {
    if (!hasEnded(child) && !child.killed) await terminateChild(child, context.idleTimeoutMs / 2);
  }
  if (!hasEnded(child) && !(await firstOf(child, ['exit'], context.idleTimeoutMs)))
    throw new Error(
      `Process ${child.pid} is still running, ${context.idleTimeoutMs} ms after it was told to end.`,
    );

  await outputsTaken(child, context);
  // One that answers SIGTERM by exiting with 0 says that it has finished.
  if (!hasFinished && child.exitCode !== 0) throw unfinished(child, context, ', so it was sent SIGTERM');
  if (mustFinish) throwIfFailed(child);
}

/** For a child in a pipeline that is no service. Its input has ended, and it is not ours to kill. */
export async function awaitChild(child: ChildProcess, context: DisposeContext): Promise<void> {
  if (!(await exitsByItself(child, context))) {
    if (outputsOf(child).some(feedsPipeline)) throw unfinished(child, context, '');
    return;
  }
  await outputsTaken(child, context);
  if ((child.stdin as Stream | null)?.bytesWritten && !child.killed) throwIfFailed(child);
}

/** The time does not count while its output is on the way through a pipeline. */
function exitsByItself(child: ChildProcess, { idleTimeoutMs }: DisposeContext): Promise<boolean> {
  if (hasEnded(child)) return Promise.resolve(true);
  const outputs = outputsOf(child).filter(output => destinationsOf(output).length > 0);
  const progress = (): string | undefined =>
    outputs.some(isHeldUp)
      ? undefined
      : String(outputs.filter(feedsPipeline).map(({ bytesRead }) => bytesRead));
  return unlessIdle(firstOf(child, ['exit']), idleTimeoutMs / 2, progress);
}

/** A process that the child has started may keep its output open, so only a slow pipe is waited for without limit. */
async function outputsTaken(child: ChildProcess, { idleTimeoutMs }: DisposeContext): Promise<void> {
  for (const output of outputsOf(child).filter(it => destinationsOf(it).length > 0))
    await unlessIdle(outputTaken(output, false), idleTimeoutMs / 2, () =>
      isHeldUp(output) ? undefined : 'flowing',
    );
}

function isHeldUp(output: Stream): boolean {
  return output.isPaused() && destinationsOf(output).length > 0;
}

function feedsPipeline(output: Stream): boolean {
  return destinationsOf(output).some(destination => !isStandardStream(destination));
}

function hasEnded(child: ChildProcess): boolean {
  return child.pid === undefined || child.exitCode !== null || child.signalCode !== null;
}

function throwIfFailed({ pid, exitCode, signalCode }: ChildProcess): void {
  if (signalCode)
    throw new Error(`Process ${pid} was killed by ${signalCode} before it had finished with its input.`);
  if (exitCode) throw new Error(`Process ${pid} failed on its input, with the exit code ${exitCode}.`);
}

function unfinished({ pid }: ChildProcess, { idleTimeoutMs }: DisposeContext, outcome: string): Error {
  const limit = `${idleTimeoutMs / 2} ms, which is half of releaseTimeout`;
  return new Error(`Process ${pid} had not finished with its input after ${limit}${outcome}.`);
}
