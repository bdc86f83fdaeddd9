import { builtin } from '../base/builtin.js';

export interface StopSignals {
  readonly always: readonly NodeJS.Signals[];
  /** These ask for a stop only where they would have killed the process. A program may give them another meaning. */
  readonly ifUnheard: readonly NodeJS.Signals[];
}

export function stopSignals(chosen: readonly NodeJS.Signals[] | undefined): StopSignals {
  // A terminal that closes sends SIGHUP, and nodemon restarts with SIGUSR2.
  return { always: chosen ?? ['SIGINT', 'SIGTERM'], ifUnheard: chosen ? [] : ['SIGHUP', 'SIGUSR2'] };
}

/** `undefined` for a name that this system does not know. */
export function signalNumber(signal: NodeJS.Signals): number | undefined {
  const { signals } = builtin('node:os').constants;
  return Object.hasOwn(signals, signal) ? signals[signal] : undefined;
}

/** The code that shells show for a process that died of `signal`. */
export function signalExitCode(signal: NodeJS.Signals): number {
  return 128 + Number(signalNumber(signal));
}
