import { peek } from '../base/look.js';
import { obeysAbort } from '../errors/abort.js';
import { describeValue } from '../errors/describe.js';
import type { RunContext } from './main.js';

type Work = (signal: AbortSignal) => unknown;

/** Leads from a context to the function that starts a task in its run. */
export const START_TASK = Symbol.for('mainwire.start-task');
export type StartTask = (name: string, work: Work) => void;

/**
 * Starts work in the background, under the run's supervision. If it fails, that is reported with its name, and the run
 * stops and fails. `signal` aborts when main ends or a stop comes. The work then gets `stopTimeout` to end, ahead of any
 * release, and may do so by rejecting with the abort.
 */
export function runTask(context: RunContext, name: string, work: (signal: AbortSignal) => unknown): void {
  if (
    typeof name !== 'string' ||
    name === '' ||
    typeof work !== 'function' ||
    !peek(context, 'untilStopped')
  ) {
    const given = [context, name, work].map(describeValue).join(', ');
    throw new TypeError(`runTask() needs a RunContext, a name and a function, not ${given}.`);
  }
  const start = peek(context, START_TASK) as StartTask | undefined;
  if (start) return start(name, work);

  // A context that was made by hand has no run to tell, so a failure is an unhandled rejection.
  const tasks = new Tasks(
    (_name, cause) => void Promise.reject(new Error(`The task ${name} failed.`, { cause })),
  );
  tasks.follow(context.signal);
  tasks.start(name, work);
}

/** The background work of one run. */
export class Tasks {
  /** With their names. */
  readonly running = new Map<Promise<void>, string>();

  readonly #controller = new AbortController();
  readonly #onFailure: (name: string, error: unknown) => void;

  constructor(onFailure: (name: string, error: unknown) => void) {
    this.#onFailure = onFailure;
  }

  start(name: string, work: Work): void {
    const { signal } = this.#controller;
    const task = new Promise(resolve => resolve(work(signal))).then(
      () => void this.running.delete(task),
      (error: unknown) => {
        this.running.delete(task);
        const obeys = signal.aborted && obeysAbort(error, signal.reason);
        if (!obeys) this.#onFailure(name, error);
      },
    );
    this.running.set(task, name);
  }

  /** Aborts when that signal does. */
  follow(signal: AbortSignal): void {
    if (signal.aborted) this.#controller.abort(signal.reason);
    else signal.addEventListener('abort', () => this.#controller.abort(signal.reason), { once: true });
  }

  /** Tells the tasks to end, and resolves when they have. One that ends may start another, hence the loop. */
  async finish(): Promise<void> {
    this.#controller.abort(new DOMException('The run is ending.', 'AbortError'));
    while (this.running.size > 0) await Promise.all(this.running.keys());
  }
}
