// Loaded when a run begins, as a file of its own: a program without a container never pays for it.
import { containerGraph } from './internals/container-graph.js';
import { isInversify8 } from './internals/plugin.js';
import { inversifyServices } from './inversify-services.js';
import { otherServices } from './other-services.js';
import type { AnyContainer, Backend } from '../lifecycle/backend.js';

/** For a container that the user made. */
export function backendOf(container: AnyContainer): Backend {
  if (!isInversify8(container)) {
    return { open: (_roots, context) => otherServices(container, context), graph: () => undefined };
  }
  return {
    open: (_roots, context) => inversifyServices(container, context),
    graph: roots => containerGraph(container, roots),
  };
}
