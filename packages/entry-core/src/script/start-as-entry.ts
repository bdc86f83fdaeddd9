import { runInProcess } from '../process/run-main.js';
import { shared } from '../process/shared.js';
import type { RunOptions } from '../run/options.js';
import type { Runnable } from '../run/program.js';

/** Runs `main` because its module is the file that was started. Normally only one is. */
export function startAsEntry(main: Runnable, options: RunOptions | undefined): Promise<number> {
  const state = shared();
  state.entryRuns = (state.entryRuns ?? 0) + 1;
  if (state.entryRuns === 2) {
    process.stderr.write(
      'A second program is starting as the entry. In a bundle, every module is part of the file that was started, so ' +
        'each runIfMain() in it runs. Move those calls into bin files that nothing imports.\n',
    );
  }
  return runInProcess(main, options, true);
}
