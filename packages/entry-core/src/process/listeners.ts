import type { EventEmitter } from 'node:events';
import { nextTurn } from '../run/timers.js';

const OURS = Symbol.for('mainwire.listener');

/** Adds a listener ahead of those there are, and returns its remover. */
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
function programListeners(event: string): number {
  return (process as EventEmitter).listeners(event).filter(listener => !(OURS in listener)).length;
}

/** Tells `onSignal` whether the program has a listener of its own for the signal. Returns the remover. */
export function listenForSignal(
  signal: NodeJS.Signals,
  onSignal: (programListens: boolean) => void,
): () => void {
  // A `once` listener that is heard before ours has removed itself by then.
  let justRemoved = false;
  const removers = [
    listen(process, signal, () => onSignal(justRemoved || programListeners(signal) > signalExitListeners())),
    listen(process, 'removeListener', (event: string, listener: object) => {
      if (event !== signal || OURS in listener) return;
      justRemoved = true;
      void nextTurn().then(() => (justRemoved = false));
    }),
  ];
  return () => removers.forEach(remove => remove());
}

/** Hears the uncaught errors and unhandled rejections that the program has no listener for. Returns the remover. */
export function listenForFaults(onFault: (error: unknown, isRejection: boolean) => void): () => void {
  const removers = [
    listen(process, 'uncaughtException', (error: unknown, origin: string) => {
      if (programListeners('uncaughtException') === 0) onFault(error, origin === 'unhandledRejection');
    }),
  ];
  // Node and Deno send rejections to that listener too, unless a listener or a flag says otherwise. Bun does not.
  if (process.versions.bun) {
    removers.push(
      listen(process, 'unhandledRejection', (error: unknown) => {
        if (programListeners('unhandledRejection') === 0) onFault(error, true);
      }),
    );
  }
  return () => removers.forEach(remove => remove());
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
