// A listener for uncaught errors usually reports the error and calls `process.exit()`, which would end the process with
// nothing released. So that call is held: it stops the run, and throws, because the code after it must not run.
import { now } from '../base/timers.js';
import { EXIT_INTERRUPT, isExitInterrupt } from '../errors/brand.js';
import { listen } from './listeners.js';

type Emit = (this: unknown, event: string, ...args: unknown[]) => boolean;

// Nothing tells which exit is a listener's, since it may come through any queue or stream. Libraries that report a crash
// give themselves ten seconds at most.
const HOLD_MS = 15_000;
const ERROR_EVENTS = ['uncaughtExceptionMonitor', 'uncaughtException', 'unhandledRejection'];

/** One for each run that has met an uncaught error. Runs that overlap all hear of an exit. */
const holds = new Set<ExitHold>();
let removeExitListener: (() => void) | undefined;
let ownEmit: Emit | undefined;

export class ExitHold {
  readonly #onExit: (error: unknown, exitCode: number) => void;
  #onThrow: ((thrown: unknown) => void) | undefined;
  #error: unknown;
  #until = 0;

  /** `onExit` takes on the duty to end the process with that code. */
  constructor(onExit: (error: unknown, exitCode: number) => void) {
    this.#onExit = onExit;
  }

  /**
   * The runtime is about to call the listeners for an uncaught error, and the hold begins if it does so through
   * `process.emit`, as Bun, Deno and a domain do not. `onThrow` hears of a listener that throws.
   */
  watchListeners(onThrow: (thrown: unknown) => void): void {
    this.#onThrow = onThrow;
    holds.add(this);
    ExitHold.#interceptEmit();
  }

  begin(error: unknown): void {
    this.#error = error;
    this.#until = Math.max(this.#until, now() + HOLD_MS);
    holds.add(this);
    // It goes ahead of the other listeners for `exit`, which are to run once, at the real end.
    removeExitListener?.();
    removeExitListener = listen(process, 'exit', ExitHold.#interruptExit);
  }

  end(): void {
    holds.delete(this);
    if (holds.size === 0) stopHoldingExits();
  }

  // A listener for `exit` hears the call even if the caller took the function from `process` long before.
  static #interruptExit(this: void, exitCode: number): void {
    const active = [...holds].filter(hold => now() < hold.#until);
    // A capture callback would be handed the interrupt.
    if (active.length === 0 || process.hasUncaughtExceptionCaptureCallback()) return;
    // Node has set this already, and with it would drop every `nextTick`.
    Reflect.set(process, '_exiting', false);
    ExitHold.#interceptEmit();
    for (const hold of active) {
      // The first call decides the code, as it would have.
      if (hold.#until < Infinity) hold.#onExit(hold.#error, exitCode);
      hold.#until = Infinity;
    }
    throw createInterrupt();
  }

  /** Keeps the interrupt from the listeners for errors. A library such as signal-exit may put an older `emit` back. */
  static #interceptEmit(): void {
    const emitter = process as unknown as { emit: Emit };
    const { emit } = emitter;
    if (emit === ownEmit) return;
    emitter.emit = ownEmit = function (event, ...args) {
      if (!ERROR_EVENTS.includes(event)) return emit.call(this, event, ...args);
      if (isExitInterrupt(args[0])) return true;
      const isCrash = event === 'uncaughtException' && holds.size > 0;
      if (isCrash) for (const hold of holds) hold.begin(args[0]);
      try {
        return emit.call(this, event, ...args);
      } catch (thrown) {
        if (isExitInterrupt(thrown)) return true;
        if (!isCrash) throw thrown;
        for (const hold of holds) hold.#onThrow?.(thrown);
        return true;
      }
    };
  }
}

export function stopHoldingExits(): void {
  holds.clear();
  removeExitListener?.();
}

/** It throws itself again when it is read or printed, so a `catch` that logs or reports its error is left too. */
function createInterrupt(): unknown {
  const rethrow = (): never => {
    throw interrupt;
  };
  const target = { [EXIT_INTERRUPT]: true, [Symbol.for('nodejs.util.inspect.custom')]: rethrow };
  const interrupt: unknown = new Proxy(target, { get: rethrow });
  return interrupt;
}
