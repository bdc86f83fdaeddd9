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

/**
 * The messages of the rejections that nobody has handled during `work`. When one service throws at once, Inversify drops
 * the promises of its siblings. Version 6 also leaves the failure of each async singleton unhandled.
 */
export async function droppedBy(work) {
  const listeners = process.listeners('unhandledRejection');
  const dropped = [];
  process
    .removeAllListeners('unhandledRejection')
    .on('unhandledRejection', error => dropped.push(error.message));
  try {
    await work();
    await nextTurn();
  } finally {
    process.removeAllListeners('unhandledRejection');
    for (const listener of listeners) process.on('unhandledRejection', listener);
  }
  return dropped;
}
