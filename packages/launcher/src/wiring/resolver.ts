import type { ServiceId } from '../ids/identifier.js';
import { nameOf } from '../ids/names.js';
import type { ScopeBinding } from './steps.js';

/** A promise would look for a `then` on a service, so services are handed round in boxes. */
export interface Box {
  readonly value: unknown;
}

export type Work = (output: unknown) => unknown;

/** What lazy dependencies and scopes need of whatever resolves them: a wiring's injector, or a container. */
export interface Resolver {
  get(id: ServiceId): Box | Promise<Box>;
  /** Calls `open` in the async context of the start, unless the services have been released. */
  openLater(name: string, open: () => Promise<unknown>): Promise<unknown>;
  callScope(scope: ScopeBinding, input: unknown, work: Work): Promise<unknown>;
}

/** The function that `lazy(id)` injects. */
export function createLazy(id: ServiceId, resolver: Omit<Resolver, 'callScope'>): () => Promise<unknown> {
  let service: Promise<unknown> | undefined;
  const get = async (): Promise<unknown> => (await resolver.get(id)).value;
  const open = (): Promise<unknown> =>
    (service ??= get().catch((error: unknown) => {
      service = undefined;
      throw error;
    }));
  return () => resolver.openLater(nameOf(id), open);
}
