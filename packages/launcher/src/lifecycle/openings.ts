import { currentTick } from '@mainwire/entry-core';

/** A service that is on its way. */
export interface Opening {
  readonly name: string;
  /** The same for every attempt to open one binding. */
  readonly binding: object;
  /** A transient that was asked for after the start, perhaps by a request. */
  readonly isTraffic: boolean;
  /** Never rejects. */
  readonly settled: Promise<void>;
  readonly beganInTick: number;
  endedInTick?: number;
  /** It has been waited for, by the start or later. So if it is still here, it has been given up. */
  isAwaited: boolean;
}

/** The services of one lifecycle that are opening. */
export class Openings {
  readonly #all = new Set<Opening>();

  get size(): number {
    return this.#all.size;
  }

  add(opening: Omit<Opening, 'settled' | 'beganInTick'>, promise: PromiseLike<unknown>): void {
    const forget = (): void => {
      entry.endedInTick = currentTick();
      this.#all.delete(entry);
    };
    const entry: Opening = {
      ...opening,
      beganInTick: currentTick(),
      settled: Promise.resolve(promise).then(forget, forget),
    };
    this.#all.add(entry);
  }

  /** Of those that are being waited for. */
  names(): string[] {
    return [...new Set([...this.#all].filter(({ isAwaited }) => isAwaited).map(({ name }) => name))];
  }

  /**
   * What to wait for, one round after another, since what finishes opening may set off more. Steady requests would make that
   * endless. So a binding has a place in one round, unless it is asked for again the moment that an earlier one has ended.
   */
  *rounds(isDue: (opening: Opening) => boolean): Iterable<Opening[]> {
    const seen = new Set<object>();
    let round: Opening[] = [];
    for (;;) {
      const ends = new Set(round.map(({ endedInTick }) => endedInTick));
      round = [...this.#all].filter(it => isDue(it) && (!seen.has(it.binding) || ends.has(it.beganInTick)));
      if (round.length === 0) return;
      for (const opening of round) {
        seen.add(opening.binding);
        opening.isAwaited = true;
      }
      yield round;
    }
  }
}
