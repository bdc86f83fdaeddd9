import { EntryScript } from 'mainwire';

export function rejection(promise) {
  return promise.then(
    value => Promise.reject(new Error(`Expected a rejection, got ${JSON.stringify(value)}`)),
    error => error,
  );
}

/** Binds a `Main` that needs these ids. */
export function bindMain(container, ids = [], main: (...services) => unknown = () => undefined) {
  container.bind(EntryScript).toResolvedValue((...services) => ({ main: () => main(...services) }), ids);
  return container;
}

export const nextTurn = () => new Promise(resolve => setImmediate(resolve));
