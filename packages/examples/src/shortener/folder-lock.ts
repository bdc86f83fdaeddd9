import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { RunContext } from 'mainwire';
import { cli } from './cli.js';

export interface FolderLock extends Disposable {
  readonly path: string;
}

// Tells this process's own locks from one left by an earlier process that had the same id, as PID 1 always does.
const held = new Set<string>();

/** PGlite does not lock its folder, and two processes in one folder would overwrite each other's data. */
export function lockFolder(folder: string, context: RunContext): FolderLock {
  const path = resolve(folder);
  const file = join(path, 'lock');
  mkdirSync(path, { recursive: true });

  while (!tryToCreate(file)) {
    const owner = Number(readFileSync(file, 'utf8'));
    if (owner === process.pid ? held.has(file) : isAlive(owner)) {
      throw cli.error('folder in use', [folder, owner, file], context);
    }
    rmSync(file);
  }
  held.add(file);

  return {
    path,
    [Symbol.dispose]() {
      held.delete(file);
      rmSync(file);
    },
  };
}

function tryToCreate(file: string): boolean {
  try {
    writeFileSync(file, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}

// An empty file reads as 0, which counts as alive: its owner may be about to write its id.
function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}
