import { builtin } from '../base/builtin.js';
import { peek } from '../base/look.js';
import { now } from '../base/timers.js';
import { obeysAbort } from '../errors/abort.js';
import { Deadline } from './deadline.js';
import type { Host } from './host.js';

export type StopCause = NodeJS.Signals | 'fault' | 'closed pipe' | 'disconnect';

/** Whether a run has been asked to stop, whether main can hear that, and the deadline that it sets off. */
export class Stop {
  cause: StopCause | undefined;
  /** It may have closed after a stop was asked for in another way. */
  pipeClosed = false;

  /** Main has asked for the abort signal, or listens for the process's signal itself. */
  canHear = false;

  readonly #host: Host;
  /** When the timeouts began to count. */
  #countingSince: number | undefined;
  #abortedFor: string | undefined;
  // These are made on demand: the first of each costs start-up time.
  #controller: AbortController | undefined;
  #reason: Error | undefined;

  #stopped: Promise<void> | undefined;
  #deadline = new Deadline();
  #allowance = (): number => Infinity;

  constructor(host: Host) {
    this.#host = host;
  }

  get signal(): AbortSignal {
    this.#controller ??= sharedController();
    if (this.reason) this.#controller.abort(this.reason);
    return this.#controller.signal;
  }

  /** What the signal is aborted with. */
  get reason(): Error | undefined {
    if (!this.#abortedFor) return undefined;
    return (this.#reason ??= new DOMException(
      `The run was asked to stop (${this.#abortedFor}).`,
      'AbortError',
    ));
  }

  /** The timeouts count from a stop, or from a failed start. */
  get isCounting(): boolean {
    return this.#countingSince !== undefined;
  }

  /** Milliseconds for which they have counted. */
  get elapsed(): number {
    return this.#countingSince === undefined ? 0 : now() - this.#countingSince;
  }

  ask(cause: StopCause): void {
    this.pipeClosed ||= cause === 'closed pipe';
    if (this.cause) return;
    this.cause = cause;
    this.startCounting();
    this.abort(cause);
  }

  startCounting(): void {
    if (this.isCounting) return;
    this.#countingSince = now();
    this.#startDeadline(this.#allowance());
  }

  /** Aborts the signal without starting any clock. */
  abort(why: string): void {
    this.#abortedFor ??= why;
    this.#controller?.abort(this.reason);
  }

  /** Is this error only main's way of obeying the stop? */
  caused(error: unknown): boolean {
    if (!this.reason) return false;
    if (this.cause === 'closed pipe' && peek(error, 'code') === 'EPIPE') return true;
    return obeysAbort(error, [this.reason]);
  }

  untilStopped(): Promise<void> {
    return (this.#stopped ??= new Promise<void>(resolve => {
      if (this.signal.aborted) return resolve();
      const letGo = this.#host.keepAlive();
      this.signal.addEventListener('abort', () => {
        letGo();
        resolve();
      });
    }));
  }

  /** Begins the next stage of the run. Its allowance, in milliseconds, counts only once the timeouts do. */
  stage(allowance: () => number): Deadline {
    this.#deadline.cancel();
    this.#deadline = new Deadline();
    this.#allowance = allowance;
    if (this.isCounting) this.#startDeadline(allowance());
    return this.#deadline;
  }

  /** Begins a stage that has `ms` from now, and less if a stop uses up `timeLeft` sooner. */
  timedStage(ms: number, timeLeft: () => number): Deadline {
    const end = now() + ms;
    const deadline = this.stage(() => Math.min(end - now(), timeLeft()));
    if (!this.isCounting && ms < Infinity) this.#startDeadline(ms);
    return deadline;
  }

  stall(): void {
    this.#deadline.stall();
  }

  end(): void {
    this.#deadline.cancel();
  }

  // Without a stop, a wait that can never end is noticed sooner by the event loop running dry.
  #startDeadline(ms: number): void {
    this.#deadline.start(ms, this.cause !== undefined || !this.#host.noticesDrain);
  }
}

/** Any number of services may listen to the run's signal, which Node 20 would warn of as a leak. */
function sharedController(): AbortController {
  const controller = new AbortController();
  try {
    builtin('node:events').setMaxListeners(Infinity, controller.signal);
  } catch {
    // It is a test environment's own kind of signal, such as jsdom's, which has no limit.
  }
  return controller;
}
