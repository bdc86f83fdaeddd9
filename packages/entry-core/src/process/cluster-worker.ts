import type { Cluster } from 'node:cluster';
import { builtin } from '../base/builtin.js';
import { peek } from '../base/look.js';
import { listen } from './listeners.js';

/**
 * In a cluster's worker, hears that the channel to the primary has closed. `isOrphaned`: the primary has died, which
 * Node would answer by exiting at once. Returns the remover.
 */
export function listenForDisconnect(onDisconnect: (isOrphaned: boolean) => void): () => void {
  // The first test spares other programs the loading of the module. In a thread, the getter throws.
  const worker = peek(process, 'connected')
    ? (builtin('node:cluster') as unknown as Cluster).worker
    : undefined;
  if (!worker) return () => undefined;

  // The worker's event comes just before Node's decision. Unlike that of the process, it does not hold the channel open.
  return listen(worker, 'disconnect', () => {
    const isOrphaned = !worker.exitedAfterDisconnect;
    worker.exitedAfterDisconnect = true;
    onDisconnect(isOrphaned);
  });
}
