import { nextTurn } from '@mainwire/entry-core';
import { type Binding, type Internals, ownBindings } from './plugin.js';

type Builder = (...args: unknown[]) => unknown;

export const LOOKUP_METHODS = ['get', 'getAsync', 'getAll', 'getAllAsync'] as const;

type Context = Record<(typeof LOOKUP_METHODS)[number], Builder>;

// Watching a lookup costs stack frames. Beyond this depth, dynamic values are left to Inversify alone, so that a
// long chain still fits on the stack. The order in which they become ready is seen all the same.
const MOST_DEPTH = 50;

/** Watches Inversify build services. It learns the order they became ready in, and what each one looked up. */
export class Tracker {
  /** Singletons, in the order they became ready. */
  readonly ready = new Set<Binding>();
  readonly lookups = new Map<Binding, Set<Binding>>();
  readonly opening = new Map<Promise<unknown>, Binding>();

  readonly #watched = new WeakSet<Binding>();
  /** The binding whose own code is running, or is asking for a service. */
  #asker: Binding | undefined;
  #depth = 0;

  constructor({ services, onPlanned }: Internals) {
    for (const binding of ownBindings(services.bindingService)) this.#watch(binding);
    onPlanned(binding => {
      if (this.#watched.has(binding)) return;
      const own = services.bindingService.getNonParentBindings(binding.serviceIdentifier);
      for (const candidate of own ?? []) this.#watch(candidate);
    });
  }

  /** Resolves when nothing is opening. What finishes may set off more, hence the loop. */
  async settle(): Promise<void> {
    do {
      await Promise.all(this.opening.keys());
      await nextTurn();
    } while (this.opening.size > 0);
  }

  #watch(binding: Binding): void {
    if (this.#watched.has(binding)) return;
    this.#watched.add(binding);
    if (binding.scope === 'Singleton') this.#watchCache(binding);

    if (binding.type === 'DynamicValue') this.#watchDynamicValue(binding);
    else if (binding.factory) binding.factory = this.#watchBuilder(binding, binding.factory as Builder);
  }

  #watchCache(binding: Binding): void {
    let { cache } = binding;
    this.#noteIfOpening(binding, cache?.value);
    Object.defineProperty(binding, 'cache', {
      get: () => {
        this.#noteLookup(binding);
        return cache;
      },
      set: (next: NonNullable<Binding['cache']>) => {
        cache = next;
        if (next.isRight && !this.#noteIfOpening(binding, next.value)) this.ready.add(binding);
      },
    });
  }

  #watchDynamicValue(binding: Binding): void {
    const build = binding.value as Builder;
    const watched = this.#watchBuilder(binding, build);
    Object.defineProperty(binding, 'value', { get: () => (this.#depth < MOST_DEPTH ? watched : build) });
  }

  #watchBuilder(binding: Binding, build: Builder): Builder {
    const watched: Builder = (...args) => {
      this.#noteLookup(binding);
      if (binding.type !== 'ResolvedValue') args[0] = this.#watchContext(binding, args[0] as Context);
      const result = this.#onBehalfOf(binding, build, args);
      if (binding.scope !== 'Singleton' && result instanceof Promise) this.#noteIfOpening(binding, result);
      return result;
    };
    // The release order asks whether a builder takes the context.
    return Object.defineProperty(watched, 'length', { value: build.length });
  }

  // The context outlives the builder's call: an async builder, or a factory, uses it later.
  #watchContext(binding: Binding, context: Context): Context {
    const watched = { ...context };
    for (const method of LOOKUP_METHODS)
      watched[method] = (...args) => this.#onBehalfOf(binding, context[method], args);
    return watched;
  }

  #onBehalfOf(binding: Binding, work: Builder, args: unknown[]): unknown {
    const outer = this.#asker;
    this.#asker = binding;
    this.#depth++;
    try {
      return work(...args);
    } finally {
      this.#asker = outer;
      this.#depth--;
    }
  }

  #noteLookup(binding: Binding): void {
    const asker = this.#asker;
    if (asker) this.lookups.set(asker, (this.lookups.get(asker) ?? new Set()).add(binding));
  }

  #noteIfOpening(binding: Binding, value: unknown): boolean {
    if (!isThenable(value)) return false;
    const forget = (): unknown => this.opening.delete(settled);
    const settled: Promise<unknown> = Promise.resolve(value).then(forget, forget);
    this.opening.set(settled, binding);
    return true;
  }
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';
}
