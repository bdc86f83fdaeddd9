// Loaded when a run begins, as a file of its own: a program without a container never pays for it.
import { peek, type RunContext } from '@mainwire/entry-core';
import type { AnyContainer, Backend, BackendOptions, Services } from '../lifecycle/backend.js';
import { checkedAdapterOf, isInversify } from './adapter-of.js';
import type { Adapter, Container } from './adapter.js';
import { bindContext } from './bind-context.js';
import { containerGraph } from './container-graph.js';
import { type ContainerRuns, runsOf } from './container-runs.js';
import { explainingProblems } from './explain-problems.js';
import { getAll } from './get-all.js';
import { IS_CLONE } from './marks.js';
import { otherBackend } from './other-services.js';

/** For a container that the user made. */
export function backendOf(container: AnyContainer, options: BackendOptions): Backend {
  const adapter = isInversify(container) ? checkedAdapterOf(container) : undefined;
  if (typeof adapter !== 'object') return otherBackend(container, options, adapter);
  const releaseParents = options.releaseParents || peek(container, IS_CLONE) === true;
  return {
    open: (_roots, context) => inversifyServices(container as Container, adapter, context, releaseParents),
    graph: roots => containerGraph(adapter, roots, { releaseParents }),
  };
}

function inversifyServices(
  container: Container,
  adapter: Adapter,
  context: RunContext,
  releaseParents: boolean,
): Services {
  let runs: ContainerRuns | undefined;
  return {
    close: bindContext(container, context),

    get: ids =>
      explainingProblems(container, adapter, ids, () => (runs ? runs.start(ids) : getAll(container, ids))),

    track() {
      runs = runsOf(container, adapter);
      return runs.begin(context, releaseParents);
    },
  };
}
