import { closeSync, mkdirSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { RunContext } from 'mainwire';
import { cli } from './cli.js';

export interface FolderLock extends Disposable {
  readonly path: string;
}

/**
 * PGlite does not lock its folder, and two processes in one folder would overwrite each other's data. The lock is the
 * system's, on the file `mutex`, so it ends with its process however that ends. The file `lock` only says who has it.
 */
export async function lockFolder(folder: string, context: RunContext): Promise<FolderLock> {
  const { tryLock } = (await import('fs-native-extensions')).default;
  const path = resolve(folder);
  const note = join(path, 'lock');
  mkdirSync(path, { recursive: true });

  const mutex = openSync(join(path, 'mutex'), 'a');
  try {
    const isLocked = tryLock(mutex);
    const owner = readNote(note);
    if (!isLocked || isOlderShortener(owner))
      throw cli.error('folder in use', [folder, owner.trim() || '?', note], context);
    writeFileSync(note, `${process.pid}\n`);
  } catch (error) {
    closeSync(mutex);
    throw error;
  }

  return {
    path,
    [Symbol.dispose]() {
      rmSync(note, { force: true });
      closeSync(mutex);
    },
  };
}

function readNote(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return '';
    throw error;
  }
}

// One that is still running during an upgrade knows no mutex. It has only written its id, with no line break.
function isOlderShortener(note: string): boolean {
  try {
    return /^\d+$/.test(note) && Number(note) !== process.pid && process.kill(Number(note), 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}
