// What the other packages may use. What users get is chosen in entries/.
export { EntryScript } from './entry-script.js';
export { isExitError } from './errors/brand.js';
export { describeError, describeValue } from './errors/describe.js';
export { USAGE_EXIT_CODE } from './run/exit.js';
export { ExitError } from './errors/exit-error.js';
export { MainNotImplementedError } from './errors/main-not-implemented-error.js';
export { keepName } from './keep-name.js';
export { hasMain, type Main, type MainResult, type RunContext } from './main.js';
export { builtin } from './process/builtin.js';
export { directContext } from './process/direct-context.js';
export { processEnv } from './process/io.js';
export { isMain, runIfMain } from './process/is-main.js';
export { runMain } from './process/run-main.js';
export type { Host, HostEvents, Io } from './run/host.js';
export type { RunOptions } from './run/options.js';
export {
  COMMANDS,
  isEntryScript,
  NOTHING_OPEN,
  OPEN_SESSION,
  type OpenSession,
  type Release,
  type Runnable,
  type Session,
  toProgram,
} from './run/program.js';
export { run } from './run/run.js';
export { signalExitCode, signalNumber } from './run/signals.js';
export { holdLoop, nextTurn } from './run/timers.js';
