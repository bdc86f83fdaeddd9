import type { RunOptions } from '../run/options.js';
import { type Runnable, toProgram } from '../run/program.js';
import { run } from '../run/run.js';
import { ProcessHost } from './process-host.js';
import { noteUse, shared } from './shared.js';

/**
 * Runs `main` now, sets `process.exitCode`, and resolves to the exit code. It never rejects, and may be called again.
 * After a signal, an uncaught error or a closed stdout, the process ends.
 */
export function runMain(main: Runnable, options?: RunOptions): Promise<number> {
  return runInProcess(main, options, false);
}

/** `ownsProcess`: nothing follows this run, so a failure may end the process. */
export async function runInProcess(
  main: Runnable,
  options: RunOptions | undefined,
  ownsProcess: boolean,
): Promise<number> {
  noteUse();
  if (Object(main) === main) shared().started.add(main);
  const { exitCode } = await run(toProgram(main, options), new ProcessHost(ownsProcess));
  return exitCode;
}
