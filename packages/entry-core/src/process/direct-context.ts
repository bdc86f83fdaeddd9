import type { RunContext } from '../run/main.js';
import { createContext } from '../run/context.js';
import { processIo } from './io.js';

/** The context of a `main` that is called outside any run: the given parts, and the process's for the rest. */
export function directContext(argv: string[], given: Partial<RunContext> = {}): RunContext {
  if ('untilStopped' in given && 'stdin' in given && 'signal' in given) return given as RunContext;

  const signal = given.signal ?? new AbortController().signal;
  const untilStopped = (): Promise<void> =>
    new Promise(resolve => (signal.aborted ? resolve() : signal.addEventListener('abort', () => resolve())));
  const context = createContext(Object.assign(processIo(), { argv }), () => ({ signal, untilStopped }));
  return Object.defineProperties(context, Object.getOwnPropertyDescriptors(given));
}
