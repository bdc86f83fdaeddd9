// Mocha loads this in its main process, before it starts its jobs, and in each job.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

if (!process.env.MAINWIRE_TEST_SCRATCH) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'mainwire-test-')));
  process.env.MAINWIRE_TEST_SCRATCH = folder;
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
}

/** The temporary folder that all jobs share. */
export const SCRATCH = process.env.MAINWIRE_TEST_SCRATCH;
