import { now } from '../base/timers.js';
import type { Waited } from './deadline.js';
import type { Release } from './program.js';
import type { RunState } from './run-state.js';

// However long the work in flight takes, this much of `releaseTimeout` is left for the flushes.
const FLUSH_RESERVE_MS = 1000;
// One step that hangs must not cost the others their chance, yet the whole must stay inside Docker's 10 s.
const LAST_CHANCE_MS = 500;
// A server that has nothing in flight still needs a few turns of the event loop to close.
const IDLE_CLOSE_MS = 50;

/** Shares the time out among the steps of the releases. */
export class ReleaseClock {
  readonly #state: RunState;
  /** The reading of `stop.elapsed` at which everything has to be released. */
  #end: number;
  /** What the ordinary releases have left of `releaseTimeout`. */
  #releaseTime: number;
  /** Shared by the steps that come after their deadline. */
  #lastChance: number;

  constructor(state: RunState) {
    const { stopTimeout, releaseTimeout } = state.settings;
    this.#state = state;
    this.#end = Math.max(stopTimeout, state.stop.elapsed) + releaseTimeout;
    this.#releaseTime = releaseTimeout;
    this.#lastChance = Math.min(releaseTimeout, LAST_CHANCE_MS);
  }

  get releaseTimeLeft(): number {
    return Math.min(this.#releaseTime, this.#end - this.#state.stop.elapsed);
  }

  /** Begins `work`, and waits for as long as a step of this kind may take. */
  async wait(kind: Release['kind'], work: () => Promise<unknown>): Promise<Waited> {
    const { stop, workEndsFrom } = this.#state;
    const began = stop.elapsed;
    const own = Math.max(kind ? this.#workTimeLeft() : this.releaseTimeLeft, 0);
    const allowance = Math.max(own, this.#shortestWait(kind, own));
    // A normal end waits for requests and flushes however long they take. A task that ignores its abort never ends.
    const countsAlready = kind === 'task' || (kind === 'drain' && workEndsFrom !== undefined);
    const deadline = countsAlready
      ? stop.timedStage(allowance, () => allowance)
      : stop.stage(() => allowance);
    const waited = await deadline.wait(work());

    // A timer may fire a moment early.
    const spent = Math.max(stop.elapsed - began, waited === 'overran' && stop.isCounting ? allowance : 0);
    const extra = Math.min(Math.max(spent - own, 0), this.#lastChance);
    this.#lastChance -= extra;
    if (kind) this.#end += extra;
    else this.#releaseTime = spent >= own ? 0 : this.#releaseTime - spent;
    return waited;
  }

  /** Requests, calls of scopes and owned tasks have one deadline. */
  #workTimeLeft(): number {
    const { stop, settings, workEndsFrom } = this.#state;
    const elapsed = Math.max(stop.elapsed, workEndsFrom === undefined ? 0 : now() - workEndsFrom);
    return this.#end - Math.min(FLUSH_RESERVE_MS, settings.releaseTimeout / 2) - elapsed;
  }

  #shortestWait(kind: Release['kind'], own: number): number {
    if (kind === 'drain') return Math.min(IDLE_CLOSE_MS, this.#lastChance);
    // A task is told to end only now, and may have a last batch to write.
    return kind === 'task' || own === 0 ? this.#lastChance : 0;
  }
}
