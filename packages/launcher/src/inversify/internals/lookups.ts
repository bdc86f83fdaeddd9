import { debugTime, isDebugging, isPromise, now } from '@mainwire/entry-core';
import type { Lifecycle } from '../../lifecycle/lifecycle.js';
import { type Hook, LOOKUP_METHODS, type ResolutionContext } from './plugin.js';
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

  get isDeep(): boolean {
    return this.#depth >= MAX_DEPTH;
  }

  get isStarting(): boolean {
    return this.#lifecycle().phase === 'starting';
  }

  /** Wraps code that builds one of `services`. With `takesContext`, its first argument is Inversify's context. */
  builder(services: readonly ContainerService[], build: Hook, takesContext: boolean): Hook {
    const [service] = services;
    if (!service) return build;
    return (...args) => {
      this.noteLookup(service);
      if (this.#isTimed) service.began ??= now();
      if (takesContext) args[0] = this.#watchContext(services, args[0] as ResolutionContext);
      try {
        const result = this.#onBehalfOf(services, build, args);
        // A singleton's promise is seen in its cache. A thenable such as a query would run again for our `then`.
        if (service.binding.scope === 'Singleton') return result;
        if (isPromise(result)) this.noteOpening(service, result);
        else this.noteOpened(service);
        return result;
      } catch (error) {
        this.#noteFailure(service, error);
        throw error;
      }
    };
  }

  noteLookup(service: ContainerService): void {
    for (const asker of this.#askers) asker.lookups.add(service);
  }

  noteOpening(service: ContainerService, promise: PromiseLike<unknown>): void {
    const opened = Promise.resolve(promise).then(
      () => this.noteOpened(service),
      (error: unknown) => {
        if (service.binding.scope === 'Singleton') this.failed.add(service);
        this.#noteFailure(service, error);
      },
    );
    this.#lifecycle().noteOpening(service.name, opened);
  }

  noteOpened(service: ContainerService): void {
    if (service.began !== undefined) debugTime(`opened ${service.name}`, service.began);
    service.began = undefined;
  }

  // The context outlives the builder's call: an async builder, a factory or an activation uses it later.
  #watchContext(services: readonly ContainerService[], context: ResolutionContext): ResolutionContext {
    const watched = { ...context };
    for (const method of LOOKUP_METHODS) {
      watched[method] = (...args) => this.#onBehalfOf(services, context[method], args);
    }
    return watched;
  }

  #onBehalfOf(services: readonly ContainerService[], work: Hook, args: unknown[]): unknown {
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

  // An error rises through all that were waiting for the service. The first to have it is where it came from.
  #noteFailure({ name }: ContainerService, error: unknown): void {
    const lifecycle = this.#lifecycle();
    if (!lifecycle.failures().some(failure => Object.is(failure.error, error)))
      lifecycle.noteFailure(name, error);
  }
}
