import { debugTime, type Failure, isPromise, isThenable, nextTurn, now } from '@mainwire/entry-core';
import { reaches } from '../graph/walk.js';
import type { ServiceId } from '../ids/identifier.js';
import { nameOf } from '../ids/names.js';
import type { Built } from '../release/releaser.js';
import { noteSessions } from '../release/servers.js';
import type { BuiltBinding, ScopeBinding } from '../wiring/steps.js';
import type { Blueprint } from './blueprint.js';
import type { Box, Boxed } from './resolver.js';

export interface WiredService extends Built {
  readonly binding: Pick<BuiltBinding, 'id' | 'release'>;
}

export interface Surroundings {
  /** What the wiring does not bind. */
  outside(id: ServiceId): Boxed;
  openScope(
    binding: ScopeBinding,
    outside: (id: ServiceId) => Boxed,
  ): { call: unknown; close(this: void): Promise<void> };
  stopReason?(): Error | undefined;
  /** Prints the time that each service takes to open. */
  readonly isTimed?: boolean;
}

/** The services that a wiring has come to, in one run or in one call of a scope. */
export class Assembly {
  /** The singletons, in the order that they became ready. */
  readonly built: WiredService[] = [];
  /** Those of the start. Later, a failure belongs to whoever asked for the service. */
  readonly failures: Failure[] = [];
  /** The factories that have been called, and have not answered. */
  opening: Map<Promise<unknown>, BuiltBinding> | undefined;
  /** What is being started, until it is ready. */
  wanted: ServiceId | undefined;
  /** Nothing would release a service that opened now. */
  hasEnded = false;

  readonly #blueprint: Blueprint;
  readonly #surroundings: Surroundings;
  readonly #get: (id: ServiceId) => Boxed;
  #halted: Promise<never> | undefined;

  constructor(blueprint: Blueprint, surroundings: Surroundings) {
    this.#blueprint = blueprint;
    this.#surroundings = surroundings;
    this.#get = blueprint.resolver.servicesOf(this);
  }

  /** Opens `id` and all that it needs. Once that has failed or been stopped, no further service begins to open. */
  start(id: ServiceId): Boxed {
    this.wanted = id;
    const started = (box: Box): Box => ((this.wanted = undefined), box);
    const boxed = this.#get(id);
    return boxed instanceof Promise ? boxed.then(started) : started(boxed);
  }

  /** Resolves when nothing is opening. What finishes may set off more, hence the loop. */
  async settle(): Promise<void> {
    while (this.opening?.size) await Promise.allSettled(this.opening.keys()).then(nextTurn);
  }

  /** Never throws, which would unwind Inversify past the promises of other services, and leave them unhandled. */
  open(binding: BuiltBinding, dependencies: Box[]): Boxed {
    const reason = this.wanted !== undefined && this.#surroundings.stopReason?.();
    if (reason) this.#halted ??= Promise.reject(reason);
    if (this.#halted) return this.#halted;

    const began = this.#surroundings.isTimed ? now() : undefined;
    try {
      const { build } = binding;
      const result = build(...dependencies.map(({ value }) => value));
      return isPending(binding, result)
        ? this.#await(binding, result, began)
        : this.#ready(binding, result, began);
    } catch (error) {
      return this.#fail(binding, error);
    }
  }

  openScope(binding: ScopeBinding): Box {
    // For a service that opened asynchronously, Inversify keeps the promise, and to await that would slow every call.
    const ready = new Map<ServiceId, Box>(this.built.map(service => [service.binding.id, service]));
    const { call, close } = this.#surroundings.openScope(binding, id => ready.get(id) ?? this.#get(id));
    const service = { name: nameOf(binding.id), value: call, binding: { id: binding.id, release: close } };
    this.built.push(service);
    return service;
  }

  lazily(id: ServiceId): Box {
    let service: Promise<unknown> | undefined;
    const get = async (): Promise<unknown> => (await this.#get(id)).value;
    const tooLate = (): Error => new Error(`Cannot get ${nameOf(id)}: the services have been released.`);
    return { value: () => (this.hasEnded ? Promise.reject(tooLate()) : (service ??= get())) };
  }

  fromOutside(id: ServiceId): Boxed {
    return this.#surroundings.outside(id);
  }

  #await(binding: BuiltBinding, result: PromiseLike<unknown>, began: number | undefined): Promise<Box> {
    const opening = (this.opening ??= new Map());
    const opened: Promise<Box> = Promise.resolve(result).then(
      value => (opening.delete(opened), this.#ready(binding, value, began)),
      (error: unknown) => (opening.delete(opened), this.#fail(binding, error)),
    );
    opening.set(opened, binding);
    return opened;
  }

  #ready(binding: BuiltBinding, value: unknown, began: number | undefined): Box {
    const service = { name: nameOf(binding.id), value, binding };
    if (began !== undefined) debugTime(`opened ${service.name}`, began);
    if (binding.isTransient) return service;
    this.built.push(service);
    noteSessions(value);
    return service;
  }

  #fail(binding: BuiltBinding, error: unknown): Promise<never> {
    const failure = Promise.reject(error as Error);
    if (this.wanted === undefined) return failure;
    this.failures.push({ name: nameOf(binding.id), error });
    // The start may do without a service that a factory has asked for lazily.
    if (reaches(this.wanted, binding.id, this.#blueprint.needsOf)) this.#halted ??= failure;
    return failure;
  }
}

/** An instance is the service, even if it has a `then`. Only a constructor that returns a real promise is awaited. */
function isPending({ className }: BuiltBinding, result: unknown): result is PromiseLike<unknown> {
  return className === undefined ? isThenable(result) : isPromise(result);
}
