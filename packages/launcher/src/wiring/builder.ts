import {
  aliasBinding,
  classBinding,
  factoryBinding,
  itemBinding,
  scopeBinding,
  valueBinding,
} from './read-binding.js';
import { expectWiring, type HasSteps, type Step, STEPS, type Steps } from './steps.js';

/** The methods of a wiring, as JavaScript callers see them. */
export class WiringBuilder implements HasSteps {
  readonly [STEPS]: Steps | undefined;

  constructor(steps: Steps | undefined) {
    this[STEPS] = steps;
  }

  value(id: unknown, value: unknown): this {
    return this.#with({ bind: valueBinding(id, value) });
  }

  factory(id: unknown, dependencies: unknown, create: unknown, options?: unknown): this {
    return this.#with({ bind: factoryBinding(id, dependencies, create, options) });
  }

  class(id: unknown, ...rest: unknown[]): this {
    return this.#with({ bind: classBinding(id, rest) });
  }

  alias(id: unknown, target: unknown): this {
    return this.#with({ bind: aliasBinding(id, target) });
  }

  add(list: unknown, dependencies: unknown, create: unknown, options?: unknown): this {
    return this.#with({ bind: itemBinding(list, dependencies, create, options) });
  }

  scope(id: unknown, parts: unknown): this {
    return this.#with({ bind: scopeBinding(id, parts) });
  }

  use(other: unknown): this {
    return this.#with({ use: expectWiring(other, '.use()') });
  }

  override(other: unknown): this {
    return this.#with({ override: expectWiring(other, '.override()') });
  }

  #with(step: Step): this {
    return new (this.constructor as new (steps: Steps) => this)({ step, before: this[STEPS] });
  }
}
