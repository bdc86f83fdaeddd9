import { type Failure, isPromise, isThenable, nextTurn } from '@mainwire/entry-core';
import type { ServiceId } from '../ids/identifier.js';
import { nameOf } from '../ids/names.js';
import type { Built } from '../release/releaser.js';
import { noteSessions } from '../release/servers.js';
import type { BuiltBinding, WiredBinding } from '../wiring/steps.js';
import type { Box, Boxed, Recipe, Resolver } from './resolver.js';

export interface WiredService extends Built {
  readonly binding: BuiltBinding;
}

/** The services that a wiring has come to in one run. */
export class Assembly {
  /** The singletons, in the order that they became ready. */
  readonly built: WiredService[] = [];
  readonly failures: Failure[] = [];
  /** The factories that have been called, and have not answered. */
  readonly opening = new Map<Promise<unknown>, BuiltBinding>();
  readonly get: (id: ServiceId) => Boxed;

  readonly #stopReason: () => Error | undefined;
  #halted: Promise<never> | undefined;

  constructor(resolver: Resolver<Assembly>, stopReason: () => Error | undefined) {
    this.get = resolver.servicesOf(this);
    this.#stopReason = stopReason;
  }

  /** Never throws, which would unwind Inversify past the promises of other services, and leave them unhandled. */
  open(binding: BuiltBinding, dependencies: Box[]): Boxed {
    // Once the start has failed or been stopped, no further service begins to open.
    const reason = this.#stopReason();
    if (reason) this.#halted ??= Promise.reject(reason);
    if (this.#halted) return this.#halted;

    try {
      const { build } = binding;
      const result = build(...dependencies.map(({ value }) => value));
      return isPending(binding, result) ? this.#await(binding, result) : this.#ready(binding, result);
    } catch (error) {
      return this.#fail(binding, error);
    }
  }

  /** Resolves when nothing is opening. What finishes may set off more, hence the loop. */
  async settle(): Promise<void> {
    while (this.opening.size > 0) await Promise.allSettled(this.opening.keys()).then(nextTurn);
  }

  #await(binding: BuiltBinding, result: PromiseLike<unknown>): Promise<Box> {
    const opened: Promise<Box> = Promise.resolve(result).then(
      value => (this.opening.delete(opened), this.#ready(binding, value)),
      (error: unknown) => (this.opening.delete(opened), this.#fail(binding, error)),
    );
    this.opening.set(opened, binding);
    return opened;
  }

  #ready(binding: BuiltBinding, value: unknown): Box {
    if (binding.isTransient) return { value };
    const service = { name: nameOf(binding.id), value, binding };
    this.built.push(service);
    noteSessions(value);
    return service;
  }

  #fail(binding: BuiltBinding, error: unknown): Promise<never> {
    this.failures.push({ name: nameOf(binding.id), error });
    const failure = Promise.reject(error as Error);
    this.#halted ??= failure;
    return failure;
  }
}

export function recipeOf(binding: WiredBinding): Recipe<Assembly> {
  const { id, dependencies } = binding;
  switch (binding.kind) {
    case 'value':
      return { id, dependencies, isShared: false, make: () => binding };
    case 'alias':
      return { id, dependencies, isShared: false, make: (_assembly, target) => target };
    case 'built':
      return {
        id,
        dependencies,
        isShared: !binding.isTransient,
        make: (assembly, ...boxes) => assembly.open(binding, boxes),
      };
  }
}

/** An instance is the service, even if it has a `then`. Only a constructor that returns a real promise is awaited. */
function isPending({ className }: BuiltBinding, result: unknown): result is PromiseLike<unknown> {
  return className === undefined ? isThenable(result) : isPromise(result);
}
