// Loaded when a run begins, as a file of its own: a program without a container never pays for it.
import { peek, type RunContext } from '@mainwire/entry-core';
import type { Problem } from '../graph/graph.js';
import { findProblems, problemsError } from '../graph/problems.js';
import { isLazy } from '../ids/targets.js';
import type { AnyContainer, Backend, BackendOptions, Services } from '../lifecycle/backend.js';
import { checkedAdapterOf, isInversify } from './adapter-of.js';
import type { Adapter, Container } from './adapter.js';
import { bindContext } from './bind-context.js';
import { containerGraph } from './container-graph.js';
import { type ContainerRuns, runsOf } from './container-runs.js';
import { getAll } from './get-all.js';
import { IS_CLONE, RUN_SLOT } from './marks.js';
import { otherServices } from './other-services.js';

/** For a container that the user made. */
export function backendOf(container: AnyContainer, options: BackendOptions): Backend {
  const adapter = isInversify(container) ? checkedAdapterOf(container) : undefined;
  if (typeof adapter !== 'object')
    return { open: (_roots, context) => otherServices(container, context, adapter), graph: () => undefined };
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

    async get(ids) {
      const problems = (): Problem[] =>
        findProblems(
          containerGraph(
            adapter,
            ids.map(id => ({ id })),
          ),
        );
      // Inversify sees neither what is lazy nor what is inside a scope, so it would find their problems late.
      const unseen = container.isBound(RUN_SLOT) || ids.some(isLazy) ? problems() : [];
      if (unseen.length > 0) throw problemsError(unseen);
      try {
        return await (runs ? runs.start(ids) : getAll(container, ids));
      } catch (cause) {
        // Inversify names the missing service and its parent, but not the way there.
        const found = isPlanningError(cause) ? problems() : [];
        throw found.length > 0 ? problemsError(found, { cause }) : cause;
      }
    },

    track() {
      runs = runsOf(container, adapter);
      return runs.begin(context, releaseParents);
    },
  };
}

function isPlanningError(error: unknown): boolean {
  const message = peek(error, 'message');
  const pattern =
    /^(No (matching )?bindings|Ambiguous (bindings|match)|Circular dependency) found|^It looks like there is a circular/;
  return typeof message === 'string' && pattern.test(message);
}
