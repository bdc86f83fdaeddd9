import type { EventEmitter } from 'node:events';

const OURS = Symbol.for('mainwire.listener');

/** Adds a listener that is heard first, before a `once` listener has removed itself. Returns its remover. */
export function listen<Args extends unknown[]>(
  emitter: EventEmitter,
  event: string,
  listener: (...args: Args) => void,
): () => void {
  const marked = Object.assign(listener as (...args: unknown[]) => void, { [OURS]: true });
  emitter.prependListener(event, marked);
  return () => emitter.off(event, marked);
}

/** How many listeners for an event of the process are not mainwire's. */
export function programListeners(event: string): number {
  return (process as EventEmitter).listeners(event).filter(listener => !(OURS in listener)).length;
}

export function programListensFor(signal: NodeJS.Signals): boolean {
  return programListeners(signal) > signalExitListeners();
}

// The signal-exit package (under ora, execa and many more) listens only to run exit hooks. It will never end main,
// so to wait on its account would make Ctrl-C slow. Its versions 3 and 4 publish their counts.
function signalExitListeners(): number {
  const emitters = [
    Reflect.get(process, '__signal_exit_emitter__'),
    Reflect.get(globalThis, Symbol.for('signal-exit emitter')),
  ] as ({ count?: number } | undefined)[];
  return emitters.reduce((sum, emitter) => sum + (emitter?.count ?? 0), 0);
}
