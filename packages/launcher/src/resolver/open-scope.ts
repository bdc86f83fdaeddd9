import { describeValue, isStandardStream, isThenable, peek } from '@mainwire/entry-core';
import type { ServiceId } from '../ids/identifier.js';
import { nameOf } from '../ids/names.js';
import { disposerOf } from '../release/disposer.js';
import { withLists } from '../wiring/lists.js';
import { OpenCalls } from '../wiring/open-calls.js';
import type { ScopeBinding } from '../wiring/steps.js';
import { Assembly, type Surroundings, type WiredService } from './assembly.js';
import { Blueprint } from './blueprint.js';
import type { Box, Boxed } from './resolver.js';

type Outside = (id: ServiceId) => Boxed;
type Work = (output: unknown) => unknown;

// A call has no `releaseTimeout` of its own, so a stuck peer gets the default.
const PATIENCE_MS = 3000;

// A scope inside a scope is opened for each call of the outer one.
const blueprints = new WeakMap<ScopeBinding, Blueprint>();

/** The service that a scope is, and its release. */
export const openScope: Surroundings['openScope'] = (binding, outside) => {
  const calls = new OpenCalls(nameOf(binding.id));
  return {
    call: (input: unknown, work: Work) => callScope(binding, outside, input, work, calls),
    close: () => calls.close(),
  };
};

/** Builds the scope's services, runs the work, releases them, and only then settles. */
export async function callScope(
  binding: ScopeBinding,
  outside: Outside,
  input: unknown,
  work: Work,
  calls?: OpenCalls,
): Promise<unknown> {
  if (typeof work !== 'function') {
    throw new TypeError(
      `The scope ${nameOf(binding.id)} needs an input and a function, not ${describeValue(work)}.`,
    );
  }
  calls?.enter();
  const call = new Call(binding, outside, input);
  const { assembly, errors } = call;

  let result: unknown;
  try {
    const output = assembly.start(binding.output);
    result = work((output instanceof Promise ? await output : output).value);
    if (isThenable(result)) result = await result;
  } catch (error) {
    errors.push(error);
  }

  for (let order: WiredService[] = [], next = 0, known = 0; ; next++) {
    if (assembly.opening?.size) await assembly.settle();
    // A release may itself ask for a lazy service.
    if (known < assembly.built.length) {
      order = call.blueprint.inReleaseOrder([...order.slice(next).reverse(), ...assembly.built.slice(known)]);
      [next, known] = [0, assembly.built.length];
    }
    const service = order[next];
    if (!service) break;
    try {
      const released = call.release(service, order, next);
      if (isThenable(released)) await released;
    } catch (cause) {
      errors.push(new Error(`Could not release ${service.name}: ${messageOf(cause)}`, { cause }));
    }
  }

  assembly.hasEnded = true;
  calls?.leave();
  if (errors.length > 0) throw call.failure();
  return result;
}

class Call implements Surroundings {
  readonly blueprint: Blueprint;
  readonly assembly: Assembly;
  readonly errors: unknown[] = [];
  readonly openScope = openScope;

  readonly #binding: ScopeBinding;
  readonly #outside: Outside;
  /** The input, then each service that has come from outside. */
  readonly #borrowed: Box[];

  constructor(binding: ScopeBinding, outside: Outside, input: unknown) {
    let blueprint = blueprints.get(binding);
    if (!blueprint) blueprints.set(binding, (blueprint = new Blueprint(withLists(binding.bindings, true))));
    this.blueprint = blueprint;
    this.#binding = binding;
    this.#outside = outside;
    this.#borrowed = [{ value: input }];
    this.assembly = new Assembly(blueprint, this);
  }

  outside(id: ServiceId): Boxed {
    if (id === this.#binding.input) return this.#borrowed[0] as Box;
    const borrow = (box: Box): Box => (this.#borrowed.push(box), box);
    const boxed = this.#outside(id);
    return boxed instanceof Promise ? boxed.then(borrow) : borrow(boxed);
  }

  /** `service` is at `index` of the order. */
  release(service: WiredService, order: readonly WiredService[], index: number): unknown {
    const {
      value,
      binding: { release },
    } = service;
    if (release) return release(value, { failed: this.errors.length > 0 });

    const dispose = disposerOf(value);
    if (!dispose || isStandardStream(value as object) || this.blueprint.constants.includes(value))
      return undefined;
    // It may only hand on what is somebody else's, or what another service of this call releases.
    const isShared = (other: Box): boolean => other.value === value;
    const others = [
      ...this.#borrowed,
      ...order.slice(index + 1),
      ...this.assembly.built.filter(it => it.binding.release),
    ];
    return others.some(isShared) ? undefined : dispose(PATIENCE_MS);
  }

  /** The one error as it is. Of several, none is lost. */
  failure(): unknown {
    const hasStarted = this.assembly.wanted === undefined;
    const errors = [
      ...new Set([...this.errors, ...(hasStarted ? [] : this.assembly.failures.map(({ error }) => error))]),
    ];
    if (errors.length === 1) return errors[0];
    return new AggregateError(errors, errors.map(messageOf).join('\n'), { cause: errors[0] });
  }
}

function messageOf(error: unknown): string {
  const message = peek(error, 'message');
  return typeof message === 'string' ? message : describeValue(error);
}
