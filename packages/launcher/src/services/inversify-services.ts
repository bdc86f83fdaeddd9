import type { RunContext } from '@mainwire/entry-core';
import { findProblems, problemsError } from '../graph/problems.js';
import { nameOf } from '../ids/names.js';
import { containerGraph } from '../inversify/container-graph.js';
import { type Container, type Internals, internalsOf } from '../inversify/plugin.js';
import { releasesOf } from '../inversify/releases.js';
import { Tracker } from '../inversify/tracker.js';
import { bindContext } from './bind-context.js';
import type { Services } from './services.js';

// A plugin cannot be removed, so a container keeps its tracker. Runs that overlap share the singletons.
const tracked = new WeakMap<Container, { internals: Internals; tracker: Tracker; runs: number }>();

/** An Inversify 8 container, whose singletons are released in dependency order. */
export function inversifyServices(container: Container, context: RunContext): Services {
  let main: unknown;
  return {
    close: bindContext(container, context),

    async get(id) {
      try {
        return (main = await container.getAsync(id));
      } catch (cause) {
        // Inversify names the missing service and its parent, but not the way there.
        const problems = isPlanningError(cause) ? findProblems(containerGraph(container, [{ id }])) : [];
        throw problems.length > 0 ? problemsError(problems) : cause;
      }
    },

    track() {
      const state = tracked.get(container) ?? startTracking(container);
      const { internals, tracker } = state;
      state.runs++;
      return {
        settle: () => tracker.settle(),
        opening: () => [...tracker.opening.values()].map(binding => nameOf(binding.serviceIdentifier)),
        releases: () => (--state.runs === 0 ? releasesOf(internals.services, tracker, context, main) : []),
      };
    },
  };
}

function startTracking(container: Container): NonNullable<ReturnType<typeof tracked.get>> {
  const internals = internalsOf(container);
  const state = { internals, tracker: new Tracker(internals), runs: 0 };
  tracked.set(container, state);
  return state;
}

function isPlanningError(error: unknown): boolean {
  return (
    error instanceof Error &&
    /^(No bindings|Ambiguous bindings|Circular dependency) found/.test(error.message)
  );
}
