// Loaded when a run begins, as a file of its own.
import type { AnyContainer, Backend, BackendOptions } from '../lifecycle/backend.js';
import { kindOf } from './kinds.js';
import { otherServices } from './services.js';

/** For a container that is neither a wiring nor Inversify's. */
export function backendOf(container: AnyContainer, { releaseParents }: BackendOptions): Backend {
  return {
    open: (_roots, context) => ({
      ...otherServices(container, kindOf(container), context, releaseParents),
      close: () => undefined,
    }),
    graph: () => undefined,
  };
}
