// Loaded when a run begins. The build puts the parts of Inversify that it needs into this module's file, because to
// load Inversify's own hundreds of files takes longer than to start Node.
import type { RunContext as Context } from '@mainwire/entry-core';
import { findProblems, problemsError } from '../graph/problems.js';
import { walk } from '../graph/walk.js';
import type { ServiceId } from '../ids/identifier.js';
import { nameOf } from '../ids/names.js';
import { RunContext } from '../ids/run-context.js';
import { type Holdings, Releaser } from '../release/releaser.js';
import { Assembly, recipeOf, type WiredService } from '../resolver/assembly.js';
import { Resolver } from '../resolver/resolver.js';
import { flatten, type HasSteps, type WiredBinding } from '../wiring/steps.js';
import { wiringGraph } from '../wiring/wiring-graph.js';
import type { Backend, Services } from './services.js';

/** For a wiring, which is checked whole and then resolved afresh. */
export function backendOf(wiring: HasSteps): Backend {
  const flat = flatten(wiring);
  return {
    graph: roots => wiringGraph(flat, roots),

    open(roots, context, stopReason) {
      const problems = findProblems(wiringGraph(flat, roots));
      if (problems.length > 0) throw problemsError(problems);
      return wiredServices(flat.bindings, context, stopReason);
    },
  };
}

function wiredServices(
  wired: WiredBinding[],
  context: Context,
  stopReason: () => Error | undefined,
): Services {
  const bindings: WiredBinding[] = [
    ...wired,
    { kind: 'value', id: RunContext, dependencies: [], value: context },
  ];
  const assembly = new Assembly(new Resolver(bindings.map(recipeOf)), stopReason);
  let wanted: ServiceId | undefined;

  return {
    close: () => undefined,
    get: async id => assembly.get((wanted = id)),

    track() {
      const releaser = new Releaser(holdingsOf(assembly, bindings), context);
      return {
        settle: () => assembly.settle(),
        opening: () => stillOpening(assembly, bindings, assembly.failures.length === 0 ? wanted : undefined),
        failures: () => assembly.failures,
        releases: () => releaser.releases(),
        unreleased: () => releaser.unreleased(),
        windDown: () => releaser.windDown(),
      };
    },
  };
}

function holdingsOf(assembly: Assembly, bindings: readonly WiredBinding[]): Holdings<WiredService> {
  return {
    built: () => assembly.built,
    // A service is ready only after all that it depends on.
    inReleaseOrder: services => [...services].reverse(),
    hooksOf: ({ binding: { release }, value }) => (release ? [() => release(value)] : []),
    foreign: () => bindings.flatMap(binding => (binding.kind === 'value' ? [binding.value] : [])),
  };
}

/** The services whose factories are running, then those between them and what is `wanted`. */
function stillOpening(
  assembly: Assembly,
  bindings: readonly WiredBinding[],
  wanted: ServiceId | undefined,
): string[] {
  const needsOf = new Map(bindings.map(({ id, dependencies }) => [id, dependencies]));
  const opening = new Set([...assembly.opening.values()].map(({ id }) => id));
  walk(wanted === undefined ? [] : [wanted], id => needsOf.get(id) ?? [], {
    leave: id => needsOf.get(id)?.some(need => opening.has(need)) && opening.add(id),
  });
  return [...opening].map(nameOf);
}
