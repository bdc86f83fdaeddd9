// Loaded when a run begins. The build puts the parts of Inversify that it needs into this module's file, because to
// load Inversify's own hundreds of files takes longer than to start Node.
import { isDebugging, type RunContext } from '@mainwire/entry-core';
import { findProblems, problemsError } from '../graph/problems.js';
import { walk } from '../graph/walk.js';
import { nameOf } from '../ids/names.js';
import { type Holdings, Releaser } from '../release/releaser.js';
import { Assembly, type WiredService } from '../resolver/assembly.js';
import { Blueprint } from '../resolver/blueprint.js';
import { openScope } from '../resolver/open-scope.js';
import { flatten } from '../wiring/flatten.js';
import { withLists } from '../wiring/lists.js';
import type { HasSteps } from '../wiring/steps.js';
import { wiringGraph } from '../wiring/wiring-graph.js';
import type { Backend, Services } from './services.js';

export { callScope } from '../resolver/open-scope.js';

/** For a wiring, which is checked whole and then resolved afresh. */
export function backendOf(wiring: HasSteps): Backend {
  const flat = flatten(wiring);
  return {
    graph: roots => wiringGraph(flat, roots),

    open(roots, context, stopReason) {
      const problems = findProblems(wiringGraph(flat, roots));
      if (problems.length > 0) throw problemsError(problems);
      return wiredServices(new Blueprint(withLists(flat.bindings, false)), context, stopReason);
    },
  };
}

function wiredServices(
  blueprint: Blueprint,
  context: RunContext,
  stopReason: () => Error | undefined,
): Services {
  // The check has left one id that the wiring does not bind.
  const outside = (): { value: RunContext } => ({ value: context });
  const assembly = new Assembly(blueprint, { outside, openScope, stopReason, isTimed: isDebugging() });

  return {
    close: () => undefined,
    get: async id => assembly.start(id),

    track() {
      const releaser = new Releaser(holdingsOf(assembly, blueprint), context);
      return {
        settle: () => assembly.settle(),
        opening: () => stillOpening(assembly, blueprint),
        failures: () => (assembly.wanted === undefined ? [] : assembly.failures),
        unreleased: () => releaser.unreleased(),
        windDown: () => releaser.windDown(),
        *releases() {
          yield* releaser.releases();
          assembly.hasEnded = true;
        },
      };
    },
  };
}

function holdingsOf(assembly: Assembly, blueprint: Blueprint): Holdings<WiredService> {
  return {
    built: () => assembly.built,
    count: () => assembly.built.length,
    inReleaseOrder: services => blueprint.inReleaseOrder([...services]),
    hooksOf: ({ binding: { release }, value }) => (release ? [() => release(value)] : []),
    foreign: () => blueprint.constants,
  };
}

/** The services whose factories are running, then those of the start that are waiting for them. */
function stillOpening({ opening, wanted, failures }: Assembly, { needsOf }: Blueprint): string[] {
  const ids = new Set([...(opening?.values() ?? [])].map(({ id }) => id));
  walk(wanted === undefined || failures.length > 0 ? [] : [wanted], needsOf, {
    leave: id => needsOf(id).some(need => ids.has(need)) && ids.add(id),
  });
  return [...ids].map(nameOf);
}
