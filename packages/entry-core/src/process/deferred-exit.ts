import type { AsyncLocalStorage } from 'node:async_hooks';
import { builtin } from '../base/builtin.js';

interface Crash {
  /** Returns whether it has taken on the duty to end the process with this code. */
  onExit(exitCode: number): boolean;
  /** A listener threw, which would end the process too. */
  onThrow(error: unknown): void;
}

type Emit = (this: unknown, event: string, ...args: unknown[]) => boolean;

/** For the code that a crash's listeners have set off, however late it runs: the runs that want to hear of an exit. */
let crashes: AsyncLocalStorage<Crash[]> | undefined;
let waiting: Crash[] = [];

/**
 * The runtime is about to call the listeners for an uncaught error. If one of them answers it by exiting with a
 * failure, now or after it has sent a report, that call returns, and the services are released first. Any other call of
 * `process.exit()` ends the process as ever.
 */
export function deferExitsOf(crash: Crash): void {
  // Runs that overlap all hear of the same crash.
  if (waiting.push(crash) > 1) return;
  const storage = (crashes ??= watchExits());
  const emitter = process as unknown as { emit: Emit };
  const { emit } = emitter;

  const restore = (): Crash[] => {
    if (emitter.emit === emitInContext) emitter.emit = emit;
    const heard = waiting;
    waiting = [];
    return heard;
  };
  const emitInContext: Emit = function (event, ...args) {
    if (event !== 'uncaughtException') return emit.call(this, event, ...args);
    const heard = restore();
    try {
      return storage.run(heard, () => emit.call(this, event, ...args));
    } catch (error) {
      for (const each of heard) each.onThrow(error);
      return true;
    }
  };
  emitter.emit = emitInContext;
  // Bun and Deno call the listeners in a way of their own, and so does a domain.
  void Promise.resolve().then(restore);
}

function watchExits(): AsyncLocalStorage<Crash[]> {
  const storage = new (builtin('node:async_hooks').AsyncLocalStorage)<Crash[]>();
  const exit = process.exit.bind(process);
  process.exit = (...args) => {
    const exitCode = Number(args[0] ?? process.exitCode ?? 0);
    const heard = exitCode === 0 ? undefined : storage.getStore();
    // Outside the context, or the run's own exit would be deferred too.
    const isDeferred = heard && storage.exit(() => heard.map(crash => crash.onExit(exitCode))).includes(true);
    return (isDeferred ? undefined : exit(...args)) as never;
  };
  return storage;
}
