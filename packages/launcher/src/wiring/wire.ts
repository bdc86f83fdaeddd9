import { problemsError } from '../graph/problems.js';
import { bindAll, type BindTarget } from './bind-all.js';
import { flatten } from './flatten.js';
import {
  aliasBinding,
  classBinding,
  factoryBinding,
  itemBinding,
  scopeBinding,
  valueBinding,
} from './read-binding.js';
import { expectWiring, type HasSteps, type Step, STEPS, type Steps } from './steps.js';
import type { Wiring } from './wiring-types.js';

/** An empty wiring. */
export function wire(): Wiring<never, never> {
  return new UntypedWiring(undefined) as unknown as Wiring<never, never>;
}

class UntypedWiring implements HasSteps, Record<keyof Wiring & string, unknown> {
  readonly [STEPS]: Steps | undefined;

  constructor(steps: Steps | undefined) {
    this[STEPS] = steps;
  }

  value(id: unknown, value: unknown): UntypedWiring {
    return this.#with({ bind: valueBinding(id, value) });
  }

  factory(id: unknown, dependencies: unknown, create: unknown, options?: unknown): UntypedWiring {
    return this.#with({ bind: factoryBinding(id, dependencies, create, options) });
  }

  class(id: unknown, ...rest: unknown[]): UntypedWiring {
    return this.#with({ bind: classBinding(id, rest) });
  }

  alias(id: unknown, target: unknown): UntypedWiring {
    return this.#with({ bind: aliasBinding(id, target) });
  }

  add(list: unknown, dependencies: unknown, create: unknown, options?: unknown): UntypedWiring {
    return this.#with({ bind: itemBinding(list, dependencies, create, options) });
  }

  scope(id: unknown, parts: unknown): UntypedWiring {
    return this.#with({ bind: scopeBinding(id, parts) });
  }

  use(other: unknown): UntypedWiring {
    return this.#with({ use: expectWiring(other, '.use()') });
  }

  override(other: unknown): UntypedWiring {
    return this.#with({ override: expectWiring(other, '.override()') });
  }

  // Missing bindings are no mistake here: the container may have them.
  bindTo(container: BindTarget): BindTarget {
    const { bindings, problems } = flatten(this);
    if (problems.length > 0) throw problemsError(problems);
    bindAll(bindings, container);
    return container;
  }

  #with(step: Step): UntypedWiring {
    return new UntypedWiring({ step, before: this[STEPS] });
  }
}
