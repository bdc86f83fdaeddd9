import type { EventEmitter } from 'node:events';
import { cancelTimer, startTimer } from '@mainwire/entry-core';

/** Resolves to the name of the first of these events, or to `undefined` once `ms` have passed. */
export function firstOf(emitter: EventEmitter, events: string[], ms = Infinity): Promise<string | undefined> {
  return new Promise(resolve => {
    const finish = (event?: string): void => {
      cancelTimer(timer);
      for (const [name, listener] of listeners) emitter.removeListener(name, listener);
      resolve(event);
    };
    const timer = ms < Infinity ? startTimer(ms, finish) : undefined;
    const listeners = events.map(event => [event, () => finish(event)] as const);
    for (const [name, listener] of listeners) emitter.on(name, listener);
  });
}

/**
 * Resolves to `true` when `work` is done, or to `false` once `progress` has given the same answer for `ms`. It answers
 * `undefined` while the delay is nobody's fault.
 */
export function unlessIdle(work: Promise<unknown>, ms: number, progress: () => unknown): Promise<boolean> {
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
  }).finally(() => cancelTimer(timer));
}
