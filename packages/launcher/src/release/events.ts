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
