import { debugTime, isDebugging, isPromise, now } from '@mainwire/entry-core';
import type { Lifecycle } from '../lifecycle/lifecycle.js';
import type { Code, ContextWatcher } from './adapter.js';
import type { ContainerService } from './service.js';

// Watching a lookup costs stack frames. Beyond this depth, dynamic values are left to Inversify alone, so that a
// long chain still fits on the stack. The order in which they become ready is seen all the same.
const MAX_DEPTH = 50;

/** Knows whose code is running in a container, and so who has looked up what. It tells the lifecycle who is opening. */
export class Lookups {
  /** The singletons whose promise has rejected, which Inversify goes on handing out. */
  readonly failed = new Set<ContainerService>();

  readonly #lifecycle: () => Lifecycle<ContainerService>;
  /** Whose own code is running, or is asking for a service. */
  #askers: readonly ContainerService[] = [];
  #depth = 0;
  readonly #isTimed = isDebugging();

  constructor(lifecycle: () => Lifecycle<ContainerService>) {
    this.#lifecycle = lifecycle;
  }

  get isShallow(): boolean {
    return this.#depth < MAX_DEPTH;
  }

  /** Wraps code that builds one of `services`. A transient's runs for every request, so this has to be quick. */
  builder(services: readonly ContainerService[], build: Code, watchContext?: ContextWatcher): Code {
    const [service] = services;
    if (!service) return build;
    // The context outlives the builder's call: an async builder, a factory or an activation uses it later.
    const onBehalf =
      (lookup: Code): Code =>
      (...args) =>
        this.#onBehalfOf(services, lookup, args);
    let context: unknown;
    let watched: unknown;
    let lastAskers: unknown;

    return (...args) => {
      if (this.#askers !== lastAskers) this.noteLookup(service);
      lastAskers = this.#askers;
      if (this.#isTimed) service.began ??= now();
      if (watchContext && this.isShallow) {
        if (args[0] !== context) watched = watchContext((context = args[0]) as never, onBehalf);
        args[0] = watched;
      }
      try {
        const result = this.#onBehalfOf(services, build, args);
        // A thenable such as a query would run again for our `then`.
        if (isPromise(result)) this.noteOpening(service, result);
        else if (this.#isTimed && !service.binding.isSingleton) this.noteOpened(service);
        return result;
      } catch (error) {
        this.noteFailure(service, error);
        throw error;
      }
    };
  }

  noteLookup(service: ContainerService): void {
    for (const asker of this.#askers) asker.lookups.add(service);
  }

  noteOpening(service: ContainerService, promise: PromiseLike<unknown>): void {
    const { isSingleton } = service.binding;
    const opened = Promise.resolve(promise).then(
      () => isSingleton || this.noteOpened(service),
      (error: unknown) => {
        if (isSingleton) this.failed.add(service);
        this.noteFailure(service, error);
      },
    );
    this.#lifecycle().noteOpening(service.name, opened);
  }

  noteOpened(service: ContainerService): void {
    if (service.began !== undefined) debugTime(`opened ${service.name}`, service.began);
    service.began = undefined;
  }

  // An error rises through all that were waiting for the service. The first to have it is where it came from.
  noteFailure({ name }: ContainerService, error: unknown): void {
    const lifecycle = this.#lifecycle();
    if (!lifecycle.failures().some(failure => Object.is(failure.error, error)))
      lifecycle.noteFailure(name, error);
  }

  #onBehalfOf(services: readonly ContainerService[], work: Code, args: unknown[]): unknown {
    const outer = this.#askers;
    this.#askers = services;
    this.#depth++;
    try {
      return work(...args);
    } finally {
      this.#askers = outer;
      this.#depth--;
    }
  }
}
