import { debugTime, type Failure, isDebugging, isPromise, nextTurn, now } from '@mainwire/entry-core';
import { type Hook, LOOKUP_METHODS, type ResolutionContext } from './plugin.js';
import type { Service } from './service.js';

// Watching a lookup costs stack frames. Beyond this depth, dynamic values are left to Inversify alone, so that a
// long chain still fits on the stack. The order in which they become ready is seen all the same.
const MAX_DEPTH = 50;

/** What the services of a container are doing: whose code is running, who is opening, and who has failed to. */
export class Activity {
  readonly opening = new Map<Promise<unknown>, Service>();
  /** Present during a start. Later, a failure belongs to whoever asked for the service. */
  failures: Failure[] | undefined;

  /** Whose own code is running, or is asking for a service. */
  #askers: readonly Service[] = [];
  #depth = 0;
  readonly #isTimed = isDebugging();

  get isDeep(): boolean {
    return this.#depth >= MAX_DEPTH;
  }

  /** Resolves when nothing is opening. What finishes may set off more, hence the loop. */
  async settle(): Promise<void> {
    do {
      await Promise.all(this.opening.keys());
      await nextTurn();
    } while (this.opening.size > 0);
  }

  /** Wraps code that builds one of `services`. With `takesContext`, its first argument is Inversify's context. */
  builder(services: readonly Service[], build: Hook, takesContext: boolean): Hook {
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

  noteLookup(service: Service): void {
    for (const asker of this.#askers) asker.lookups.add(service);
  }

  noteOpening(service: Service, promise: PromiseLike<unknown>): void {
    const settled: Promise<unknown> = Promise.resolve(promise).then(
      () => (this.opening.delete(settled), this.noteOpened(service)),
      (error: unknown) => (this.opening.delete(settled), this.#noteFailure(service, error)),
    );
    this.opening.set(settled, service);
  }

  noteOpened(service: Service): void {
    if (service.began !== undefined) debugTime(`opened ${service.name}`, service.began);
    service.began = undefined;
  }

  // The context outlives the builder's call: an async builder, a factory or an activation uses it later.
  #watchContext(services: readonly Service[], context: ResolutionContext): ResolutionContext {
    const watched = { ...context };
    for (const method of LOOKUP_METHODS) {
      watched[method] = (...args) => this.#onBehalfOf(services, context[method], args);
    }
    return watched;
  }

  #onBehalfOf(services: readonly Service[], work: Hook, args: unknown[]): unknown {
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
  #noteFailure({ name }: Service, error: unknown): void {
    if (!this.failures?.some(failure => Object.is(failure.error, error)))
      this.failures?.push({ name, error });
  }
}
