import type { StopSignals } from '../run/signals.js';
import { isOurs, listen, programListeners } from './listeners.js';

/** Tells `onSignal` whether the program has a listener of its own for the signal. Returns the remover. */
export function listenForSignals(
  { always, ifUnheard }: StopSignals,
  onSignal: (signal: NodeJS.Signals, programListens: boolean) => void,
): () => void {
  const removers = new Map<string, () => void>();
  // A `once` listener that is heard before ours has removed itself by then.
  const justRemoved = new Set<string>();
  const standingBack = new Set<string>();

  const hear = (signal: NodeJS.Signals): void => {
    const remove = listen(process, signal, () => {
      const programListens =
        justRemoved.has(signal) || programListeners(signal).length > signalExitListeners();
      if (always.includes(signal) || !programListens) return onSignal(signal, programListens);
      // The signal is the program's. A listener that raises it again if it is the only one must find itself alone.
      if (programListeners(signal).length === 0) return;
      remove();
      standingBack.add(signal);
      soon(() => comeBack(signal));
    });
    removers.set(signal, remove);
  };
  const comeBack = (signal: NodeJS.Signals): unknown => standingBack.delete(signal) && hear(signal);

  for (const signal of new Set([...always, ...ifUnheard])) hear(signal);
  const stopWatching = listen(process, 'removeListener', (event: NodeJS.Signals, listener: object) => {
    if (!removers.has(event) || isOurs(listener)) return;
    comeBack(event);
    justRemoved.add(event);
    soon(() => justRemoved.delete(event));
  });

  return () => {
    standingBack.clear();
    stopWatching();
    for (const remove of removers.values()) remove();
  };
}

/** Once every listener for the present event has been called. */
function soon(action: () => unknown): void {
  void Promise.resolve().then(action);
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
