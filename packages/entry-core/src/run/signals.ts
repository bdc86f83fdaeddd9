import { builtin } from '../process/builtin.js';

/** `undefined` for a name that this system does not know. */
export function signalNumber(signal: NodeJS.Signals): number | undefined {
  const { signals } = builtin('node:os').constants;
  return Object.hasOwn(signals, signal) ? signals[signal] : undefined;
}

/** The code that shells show for a process that died of `signal`. */
export function signalExitCode(signal: NodeJS.Signals): number {
  return 128 + Number(signalNumber(signal));
}
