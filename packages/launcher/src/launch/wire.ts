import { expectNoProblems } from '../graph/problems.js';
import { type BindTarget, bindWiring } from '../inversify/bind-wiring.js';
import { expectNoMore, WiringBuilder } from '../wiring/builder.js';
import { flatten } from '../wiring/flatten.js';
import type { Wiring } from '../wiring/wiring-types.js';

/** An empty wiring. Every run binds `RunContext`. */
export function wire(): Wiring<'RunContext', never> {
  return new UntypedWiring(undefined) as unknown as Wiring<'RunContext', never>;
}

class UntypedWiring extends WiringBuilder implements Record<keyof Wiring & string, unknown> {
  // Missing bindings are no mistake here: the container may have them.
  bindTo(container: BindTarget, ...surplus: unknown[]): BindTarget {
    expectNoMore('.bindTo()', surplus, 'Give them to the container.');
    const { bindings, problems } = flatten(this);
    expectNoProblems(problems);
    bindWiring(bindings, container);
    return container;
  }
}
