import type { Exit } from './host.js';
import { signalExitCode } from './signals.js';
import type { StopCause } from './stop.js';

/** What happened in a run, as far as the exit code depends on it. */
interface ExitFacts {
  /** The first non-zero code: from main's result, an error or a fault. */
  readonly failure: number | undefined;
  /** Main ended by itself. If not, it was never called, was left, overran, or rejected with the abort. */
  readonly mainFinished: boolean;
  /** The code that main gave, else `process.exitCode`, else 0. */
  readonly mainCode: number;
  readonly stopCause: StopCause | undefined;
  readonly pipeClosed: boolean;
  readonly releaseFailed: boolean;
}

/** EX_USAGE of sysexits.h. */
export const USAGE_EXIT_CODE = 64;
/** Node's own code for a top-level await that never settles. */
export const NEVER_SETTLED = 13;
const CLOSED_PIPE = 141;

export function decideExit(facts: ExitFacts): Exit {
  if (facts.failure !== undefined) return { exitCode: facts.failure };
  // A service manager takes death by SIGTERM for a clean stop.
  if (facts.releaseFailed) return { exitCode: facts.mainCode || 1 };
  if (isSignal(facts.stopCause) && !facts.mainFinished) {
    return { exitCode: signalExitCode(facts.stopCause), signal: facts.stopCause };
  }
  // A worker that its cluster let go, and that did not get to its end, has been hung up on.
  if (facts.stopCause === 'disconnect' && !facts.mainFinished) return { exitCode: signalExitCode('SIGHUP') };
  if (facts.pipeClosed) return { exitCode: CLOSED_PIPE };
  return { exitCode: facts.mainCode };
}

export function isSignal(cause: StopCause | undefined): cause is NodeJS.Signals {
  return cause?.startsWith('SIG') === true;
}

/** The system keeps only the low byte of an exit code, so 256 would look like success. */
export function isExitCode(value: number): boolean {
  return Number.isInteger(value) && value >= 0 && value <= 255;
}
