import { problemsError } from '../graph/problems.js';
import { type BindTarget, bindWiring } from '../inversify/bind-wiring.js';
import { WiringBuilder } from '../wiring/builder.js';
import { flatten } from '../wiring/flatten.js';
import type { Wiring } from '../wiring/wiring-types.js';

/** An empty wiring. */
export function wire(): Wiring<never, never> {
  return new UntypedWiring(undefined) as unknown as Wiring<never, never>;
}

class UntypedWiring extends WiringBuilder implements Record<keyof Wiring & string, unknown> {
  // Missing bindings are no mistake here: the container may have them.
  bindTo(container: BindTarget): BindTarget {
    const { bindings, problems } = flatten(this);
    if (problems.length > 0) throw problemsError(problems);
    bindWiring(bindings, container);
    return container;
  }
}
