// Everything that a wiring needs of Inversify is in this file: the planner and the resolver that its `Container` is
// made of. The build puts one fixed version of them into mainwire.
import {
  type Binding,
  bindingScopeValues,
  bindingTypeValues,
  plan,
  type PlanParamsOperations,
  type PlanResult,
  type ResolutionContext,
  resolve,
  ResolvedValueElementMetadataKind,
} from '@inversifyjs/core';
import type { ServiceId } from '../ids/identifier.js';

/** Inversify awaits whatever has a `then`. It is shown only boxes, and so never looks at a service. */
export interface Box {
  readonly value: unknown;
}

export type Boxed = Box | Promise<Box>;

export interface Recipe<Owner> {
  readonly dependencies: readonly ServiceId[];
  /** It is made once for each owner, not each time that it is needed. */
  readonly isShared?: boolean;
  make(this: void, owner: Owner, ...dependencies: Box[]): Boxed;
}

/** The one id without a recipe. */
const OWNER = Symbol('owner');
const NO_TAGS = new Map<string, unknown>();

/** Plans each id once. Any number of owners then share the plans, each with services of its own. */
export class Resolver<Owner> {
  readonly #recipeOf: (id: ServiceId) => Recipe<Owner>;
  readonly #plans = new Map<unknown, PlanResult>();
  #lastBindingId = 0;

  // Those left out are for classes, autobinding and constraints, which a recipe never has.
  readonly #operations = {
    getBindings: (id: unknown) => [this.#bindingOf(id)],
    getPlan: ({ serviceIdentifier }) => this.#plans.get(serviceIdentifier),
    setPlan: ({ serviceIdentifier }, result) => void this.#plans.set(serviceIdentifier, result),
    getActivations: () => undefined,
    subscribeActivationAddedOnce: () => undefined,
  } satisfies Partial<Record<keyof PlanParamsOperations, unknown>> &
    Pick<PlanParamsOperations, 'getPlan' | 'setPlan'>;

  /** The recipes must be free of cycles. */
  constructor(recipeOf: (id: ServiceId) => Recipe<Owner>) {
    this.#recipeOf = recipeOf;
  }

  /** Gives the function that gets this owner's services. To Inversify, all of its calls are one request. */
  servicesOf(owner: Owner): (id: ServiceId) => Boxed {
    const requestScopeCache = new Map<number, unknown>();
    // Inversify only hands the context on, to dynamic values.
    const context = owner as ResolutionContext;
    return id =>
      resolve({ context, planResult: this.#plans.get(id) ?? this.#plan(id), requestScopeCache }) as Boxed;
  }

  #plan(serviceIdentifier: ServiceId): PlanResult {
    return plan({
      autobindOptions: undefined,
      jitEnabled: false,
      operations: this.#operations as unknown as PlanParamsOperations,
      rootConstraints: { isMultiple: false, serviceIdentifier },
      servicesBranch: [],
    });
  }

  #bindingOf(id: unknown): Binding {
    const {
      dependencies = [],
      isShared,
      make = (owner: Owner): unknown => owner,
    } = id === OWNER ? {} : this.#recipeOf(id as ServiceId);
    const common = {
      id: ++this.#lastBindingId,
      serviceIdentifier: id as ServiceId,
      scope: isShared ? bindingScopeValues.Request : bindingScopeValues.Transient,
      isSatisfiedBy: () => true,
      cache: { isRight: false as const, value: undefined },
      moduleId: undefined,
      onActivation: undefined,
      onDeactivation: undefined,
    };
    if (dependencies.length === 0)
      return { ...common, type: bindingTypeValues.DynamicValue, value: make as () => unknown };

    const kind = ResolvedValueElementMetadataKind.singleInjection as const;
    const needs = [OWNER, ...dependencies].map(value => ({
      kind,
      value,
      name: undefined,
      optional: false,
      tags: NO_TAGS,
    }));
    return {
      ...common,
      type: bindingTypeValues.ResolvedValue,
      factory: make,
      metadata: { arguments: needs },
    };
  }
}
