import type { EventEmitter } from 'node:events';
import { cancelTimer, startTimer } from '@mainwire/entry-core';

/** A wait for an event. Whoever gives up on it cancels it, so that its listeners do not stay. */
type EventWait = Promise<string | undefined> & { cancel(): void };

/** Resolves to the name of the first of these events, or to `undefined` once `ms` have passed. */
export function firstOf(from: EventEmitter | EventEmitter[], events: string[], ms = Infinity): EventWait {
  let finish!: (event?: string) => void;
  const first = new Promise<string | undefined>(resolve => {
    finish = event => {
      cancelTimer(timer);
      for (const remove of removers) remove();
      resolve(event);
    };
  });
  const timer = ms < Infinity ? startTimer(ms, finish) : undefined;
  const removers = [from]
    .flat()
    .flatMap(emitter => events.map(event => listen(emitter, event, () => finish(event))));
  return Object.assign(first, { cancel: () => finish() });
}

/** Returns the remover. */
export function listen<T>(emitter: EventEmitter, event: string, listener: (value: T) => void): () => void {
  emitter.on(event, listener);
  return () => void emitter.removeListener(event, listener);
}

/**
 * Resolves to `true` when `work` is done, or to `false` once `progress` has given the same answer for `ms`. It answers
 * `undefined` while the delay is nobody's fault.
 */
export function unlessIdle(
  work: Promise<unknown> & { cancel?(): void },
  ms: number,
  progress: () => unknown,
): Promise<boolean> {
  let timer: NodeJS.Timeout;
  return new Promise<boolean>((resolve, reject) => {
    const watch = (before: unknown): void => {
      timer = startTimer(ms, () => {
        const current = progress();
        if (current !== undefined && current === before) return resolve(false);
        watch(current);
        // Work that can never finish is noticed by the event loop running dry.
        if (current === undefined) timer.unref();
      });
    };
    watch(progress());
    work.then(() => resolve(true), reject);
  }).finally(() => {
    cancelTimer(timer);
    work.cancel?.();
  });
}
