import type { EventEmitter } from 'node:events';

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

export function isOurs(listener: object): boolean {
  return OURS in listener;
}

/** The listeners for an event of the process that are not mainwire's. */
export function programListeners(event: string): { name: string }[] {
  return (process as EventEmitter).listeners(event).filter(listener => !isOurs(listener));
}

/**
 * Hears an event of the process just ahead of the program's listeners, without counting as one: it is there only while
 * they are, and has gone by the time that they are called. Returns the remover.
 */
export function monitor(event: string, listener: (value: unknown) => void): () => void {
  let isOn = true;
  let remove: (() => void) | undefined;
  const leave = (): void => {
    remove?.();
    remove = undefined;
  };
  const update = (): void => {
    leave();
    if (!isOn || programListeners(event).length === 0) return;
    remove = listen(process, event, (value: unknown) => {
      leave();
      void Promise.resolve().then(update);
      listener(value);
    });
  };
  const onChange = (changed: string, other: object): void => {
    if (changed !== event || isOurs(other)) return;
    // Left alone, ours would keep Node from taking the event for unheard.
    if (programListeners(event).length === 0) leave();
    void Promise.resolve().then(update);
  };
  const removers = [listen(process, 'newListener', onChange), listen(process, 'removeListener', onChange)];
  update();
  return () => {
    isOn = false;
    for (const each of [leave, ...removers]) each();
  };
}
