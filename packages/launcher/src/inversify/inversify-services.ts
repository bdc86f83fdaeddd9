import { peek, type RunContext } from '@mainwire/entry-core';
import type { Problem } from '../graph/graph.js';
import { findProblems, problemsError } from '../graph/problems.js';
import type { Services } from '../lifecycle/backend.js';
import { bindContext } from './bind-context.js';
import { containerGraph } from './internals/container-graph.js';
import type { Container } from './internals/plugin.js';
import { type Tracker, trackerOf } from './internals/tracker.js';
import { RUN_SLOT } from './marks.js';

/** An Inversify 8 container, whose singletons are released in dependency order. */
export function inversifyServices(container: Container, context: RunContext): Services {
  let tracker: Tracker | undefined;
  return {
    close: bindContext(container, context),

    async get(id) {
      const problems = (): Problem[] => findProblems(containerGraph(container, [{ id }]));
      // Inversify sees neither what is lazy nor what is inside a scope, so it would find their problems late.
      const unseen = container.isBound(RUN_SLOT) ? problems() : [];
      if (unseen.length > 0) throw problemsError(unseen);
      try {
        const value = await container.getAsync(id);
        await Promise.all(tracker?.singletonsUnderScopes().map(each => container.getAsync(each)) ?? []);
        tracker?.endStart(value);
        return { value };
      } catch (cause) {
        // Inversify names the missing service and its parent, but not the way there.
        const found = isPlanningError(cause) ? problems() : [];
        throw found.length > 0 ? problemsError(found, { cause }) : cause;
      }
    },

    track() {
      tracker = trackerOf(container);
      return tracker.beginRun(context);
    },
  };
}

function isPlanningError(error: unknown): boolean {
  const message = peek(error, 'message');
  return (
    typeof message === 'string' && /^(No bindings|Ambiguous bindings|Circular dependency) found/.test(message)
  );
}
