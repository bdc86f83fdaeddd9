import { cancelTimer, nextTurn, startTimer } from '../base/timers.js';

/** `overran`: the time ran out. `stalled`: the event loop drained, so the work can never finish. */
export type Waited = 'done' | 'overran' | 'stalled';

export const STALLED = 'its promise is pending, and the event loop has nothing left to do';

/** One allowance of time, shared by waits that follow each other. It is unlimited until it is started. */
export class Deadline {
  #timer: NodeJS.Timeout | undefined;
  #expired = false;
  #wake: ((result: Waited) => void) | undefined;

  start(ms: number, holdsLoop = true): void {
    this.cancel();
    this.#expired = false;
    this.#timer = startTimer(ms, () => {
      this.#expired = true;
      this.#wake?.('overran');
    });
    if (!holdsLoop) this.#timer.unref();
  }

  cancel(): void {
    cancelTimer(this.#timer);
  }

  stall(): void {
    this.#wake?.('stalled');
  }

  /** `work` must not reject. After the deadline, it still gets one turn of the event loop. */
  wait(work: Promise<unknown>): Promise<Waited> {
    return new Promise(resolve => {
      this.#wake = resolve;
      void work.then(() => resolve('done'));
      if (this.#expired) void nextTurn().then(() => resolve('overran'));
    });
  }
}
