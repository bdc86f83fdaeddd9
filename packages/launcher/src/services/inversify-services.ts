import { peek, type Release, type RunContext } from '@mainwire/entry-core';
import { findProblems, problemsError } from '../graph/problems.js';
import { containerGraph } from '../inversify/container-graph.js';
import { holdingsOf } from '../inversify/holdings.js';
import { type Container, type Internals, internalsOf, OWN_PARENTS } from '../inversify/plugin.js';
import { Tracker } from '../inversify/tracker.js';
import { Releaser } from '../release/releaser.js';
import { LOOKUP } from '../wiring/steps.js';
import { bindContext } from './bind-context.js';
import type { Services } from './services.js';

interface Tracking {
  readonly internals: Internals;
  readonly tracker: Tracker;
  runs: number;
}

// What watches a container cannot be taken off again, so it is kept. Runs that overlap share the singletons.
const tracked = new WeakMap<Container, Tracking>();

/** An Inversify 8 container, whose singletons are released in dependency order. */
export function inversifyServices(container: Container, context: RunContext): Services {
  let main: unknown;
  let onStarted: (() => void) | undefined;
  return {
    close: bindContext(container, context),

    async get(id) {
      // Inversify sees neither what is lazy nor what is inside a scope, so it would find their problems late.
      const unseen = container.isBound(LOOKUP) ? findProblems(containerGraph(container, [{ id }])) : [];
      if (unseen.length > 0) throw problemsError(unseen);
      try {
        main = await container.getAsync(id);
        onStarted?.();
        return { value: main };
      } catch (cause) {
        // Inversify names the missing service and its parent, but not the way there.
        const problems = isPlanningError(cause) ? findProblems(containerGraph(container, [{ id }])) : [];
        throw problems.length > 0 ? problemsError(problems, { cause }) : cause;
      }
    },

    track() {
      const tracking = tracked.get(container) ?? startTracking(container);
      const { internals, tracker } = tracking;
      const { activity } = tracker;
      const releaser = new Releaser(
        holdingsOf(internals, tracker, () => main),
        context,
      );
      const failures = (activity.failures ??= []);
      onStarted = () => {
        activity.failures = undefined;
        failures.length = 0;
      };
      tracking.runs++;

      return {
        settle: () => activity.settle(),
        opening: () => [...activity.opening.values()].map(({ name }) => name),
        failures: () => failures,
        unreleased: () => releaser.unreleased(),
        windDown: () => releaser.windDown(),
        *releases(): Iterable<Release> {
          activity.failures = undefined;
          if (--tracking.runs > 0) return;
          yield* releaser.releases();
          tracker.reset();
        },
      };
    },
  };
}

function startTracking(container: Container): Tracking {
  const internals = internalsOf(container);
  const parents = (peek(container, OWN_PARENTS) ?? []) as Container[];
  const tracking = { internals, tracker: new Tracker([internals, ...parents.map(internalsOf)]), runs: 0 };
  tracked.set(container, tracking);
  return tracking;
}

function isPlanningError(error: unknown): boolean {
  const message = peek(error, 'message');
  return (
    typeof message === 'string' && /^(No bindings|Ambiguous bindings|Circular dependency) found/.test(message)
  );
}
