import type { RunContext } from '../run/main.js';
import { createContext } from '../run/context.js';
import { linkRun } from '../run/run-link.js';
import { attachTasks, isSupervised } from '../run/run-task.js';
import { Tasks } from '../run/tasks.js';
import { processIo } from './io.js';

/** The context of a `main` that is called outside any run: the given parts, and the process's for the rest. */
export function directContext(argv: string[], given: Partial<RunContext> = {}): RunContext {
  if ('untilStopped' in given && 'stdin' in given && 'signal' in given) return given as RunContext;

  const controller = new AbortController();
  const signal = given.signal ?? controller.signal;
  const untilStopped = (): Promise<void> => untilAborted(signal);
  const context = createContext(Object.assign(processIo(), { argv }), () => ({ signal, untilStopped }));
  if (!given.signal) linkRun(context, { requestStop: () => controller.abort() });
  return Object.defineProperties(context, Object.getOwnPropertyDescriptors(given));
}

/** Supervises the tasks of such a call: they end with it, and the first to fail rejects it. */
export async function callWithTasks<T>(
  argv: string[],
  given: Partial<RunContext> | undefined,
  call: (context: RunContext) => Promise<T>,
): Promise<T> {
  const context = directContext(argv, given);
  if (context === given || isSupervised(context)) return call(context);

  let fail!: (error: unknown) => void;
  const failed = new Promise<never>((_, reject) => (fail = reject));
  const tasks = new Tasks({ stopSignal: () => context.signal, onFailure: (_name, error) => fail(error) });
  attachTasks(context, tasks, tasks.start.bind(tasks));
  const ended = call(context).finally(() => tasks.finishAll());
  return Promise.race([failed, ended]).finally(() => tasks.finishAll());
}

const waits = new WeakMap<AbortSignal, Promise<void>>();

/** The wait may outlast the call, so it listens to a signal that follows the caller's, and leaves nothing on that. */
function untilAborted(signal: AbortSignal): Promise<void> {
  if (signal.aborted) return Promise.resolve();
  const follower = (): AbortSignal =>
    signal instanceof AbortSignal && 'any' in AbortSignal ? AbortSignal.any([signal]) : signal;
  const wait =
    waits.get(signal) ??
    new Promise<void>(resolve => follower().addEventListener('abort', () => resolve(), { once: true }));
  waits.set(signal, wait);
  return wait;
}
