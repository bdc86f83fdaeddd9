import type { ChildProcess } from 'node:child_process';
import { hasMethods } from '@mainwire/entry-core';
import { firstOf } from './events.js';
import { closeWritable, isWritable } from './streams.js';

export function isChildProcess(value: unknown): value is ChildProcess {
  return hasMethods(value, 'spawn', 'kill', 'once');
}

/** A child that was given input gets all of it, and time to finish with it. Then it is sent SIGTERM, and awaited. */
export async function closeChild(child: ChildProcess, patience: number): Promise<void> {
  const hasEnded = (): boolean =>
    child.pid === undefined || child.exitCode !== null || child.signalCode !== null;
  const { stdin } = child;
  if (hasEnded()) return;

  try {
    if (isWritable(stdin) && (stdin as { bytesWritten?: number }).bytesWritten) {
      await closeWritable(stdin, patience);
      if (!hasEnded()) await firstOf(child, ['exit'], patience / 2);
    }
  } finally {
    if (!hasEnded() && !child.killed) child.kill();
  }
  if (hasEnded() || (await firstOf(child, ['exit'], patience))) return;
  throw new Error(`Process ${child.pid} is still running, ${patience} ms after it was told to end.`);
}
