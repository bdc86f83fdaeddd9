import type { AsyncResource } from 'node:async_hooks';
import {
  builtin,
  type Failure,
  nextTurn,
  type Release,
  type RunContext,
  type Session,
  type Tasks,
  tasksOf,
} from '@mainwire/entry-core';
import type { DisposeContext } from '../dispose/context.js';
import { watchResource } from '../dispose/disposer.js';
import { watchNewChildren } from '../dispose/pipes.js';
import { dropConnections, hurryClose, serverOf } from '../dispose/servers.js';
import { isScope } from '../wiring/scope.js';
import { InstanceStore } from './instance-store.js';
import { releaseOrder } from './release-order.js';
import type { Service, ServiceSource } from './service.js';

/**
 * Knows what is opening, what is built, and how to release it. A run has one, fed by its wiring or its container, and so
 * has each call of a scope.
 */
export class Lifecycle<S extends Service = Service> implements Omit<Session, 'resolve'> {
  /** Failures are noted only during the start. Later, one belongs to whoever asked for the service. */
  phase: 'starting' | 'running' | 'ended' = 'running';

  readonly #source: ServiceSource<S>;
  readonly #outer: Lifecycle | undefined;
  readonly #store: InstanceStore<S>;
  /** That of the run. Where several share a container, the oldest is first. */
  readonly #contexts: RunContext[];
  #failures: Failure[] = [];
  #changes = 0;
  #releasing: S | undefined;
  // A call of a scope seldom needs these, so they are made on demand.
  #opening: Map<Promise<void>, string> | undefined;
  #calls: Set<Lifecycle> | undefined;
  #asyncContext: AsyncResource | undefined;

  constructor(source: ServiceSource<S>, outer?: Lifecycle) {
    this.#source = source;
    this.#outer = outer;
    this.#store = new InstanceStore(source, outer && outer.#store);
    this.#contexts = outer ? outer.#contexts : [];
    if (outer) (outer.#calls ??= new Set()).add(this);
  }

  /** Makes this the lifecycle of a run. */
  attach(context: RunContext): this {
    this.#contexts.push(context);
    watchNewChildren();
    return this;
  }

  /** One of several runs has ended. Its services stay for the others, and so do the tasks that those own. */
  detach(context: RunContext): void {
    this.#contexts.splice(this.#contexts.indexOf(context), 1);
    const [tasks, [heir]] = [tasksOf(context), this.#tasks()];
    for (const owner of tasks?.owners() ?? []) if (heir && this.holds(owner)) tasks?.handOver(owner, heir);
  }

  /** `hasLazy`: a service may be opened later, and is then built in the async context of this call. */
  beginStart(hasLazy: boolean): void {
    this.phase = 'starting';
    if (hasLazy) this.#asyncContext ??= new (builtin('node:async_hooks').AsyncResource)('mainwire');
  }

  /** The start has succeeded. */
  endStart(): void {
    this.phase = 'running';
    this.#failures = [];
    // The run begins its own tasks, once it knows that no stop has come.
    if (!this.#outer) return;
    for (const tasks of this.#tasks()) for (const { value } of this.#store.pending) tasks.begin(value);
  }

  /** `promise` is that of a service which is on its way. */
  noteOpening(name: string, promise: PromiseLike<unknown>): void {
    const opening = (this.#opening ??= new Map<Promise<void>, string>());
    const forget = (): void => void opening.delete(settled);
    const settled: Promise<void> = Promise.resolve(promise).then(forget, forget);
    opening.set(settled, name);
  }

  noteFailure(name: string, error: unknown): void {
    if (this.phase === 'starting') this.#failures.push({ name, error });
  }

  /** Says where an error came from, whoever was taken for its source before. */
  blame(name: string, error: unknown): void {
    this.#failures = this.#failures.filter(failure => !Object.is(failure.error, error));
    this.noteFailure(name, error);
  }

  /** A singleton is ready. */
  add(service: S): void {
    this.#store.add(service);
    this.#changes++;
    watchResource(service.value);
  }

  remove(service: S): void {
    this.#store.remove(service);
  }

  has(service: S): boolean {
    return this.#store.pending.has(service);
  }

  /** Is there anything to do at its turn? */
  hasStepsFor(service: S): boolean {
    return (
      this.#tasks().some(tasks => tasks.isOwner(service.value)) || this.#stepsOf(service, true).length > 0
    );
  }

  /** For a lazy dependency. Nothing would release a service that opened after the end. */
  openLater<T>(name: string, open: () => Promise<T>): Promise<T> {
    if (this.phase === 'ended')
      return Promise.reject(new Error(`Cannot get ${name}: the services have been released.`));
    return this.#asyncContext ? this.#asyncContext.runInAsyncScope(open) : open();
  }

  get isOpening(): boolean {
    return Boolean(this.#opening?.size);
  }

  /** What finishes opening may set off more, hence the loop. */
  async settle(): Promise<void> {
    do {
      await Promise.all([...(this.#opening?.keys() ?? [])]);
      await nextTurn();
    } while (this.isOpening);
  }

  opening(): string[] {
    return [...new Set(this.#opening?.values())];
  }

  failures(): readonly Failure[] {
    return this.#failures;
  }

  holds(value: unknown): boolean {
    if (this.#store.servicesOf(value).some(service => this.has(service))) return true;
    // A call that is still starting may be about to have it.
    return [...(this.#calls ?? [])].some(call => call.isOpening || call.holds(value));
  }

  unreleased(): string[] {
    const order = [...(this.#releasing ? [this.#releasing] : []), ...this.#order()];
    const lastOf = new Map(order.map(service => [service.value, service]));
    const needsRelease = (service: S): boolean =>
      service.hooks().length > 0 ||
      (lastOf.get(service.value) === service &&
        this.#store.disposerOf(service.value, this.#contexts) !== undefined);
    return order.filter(needsRelease).map(({ name }) => name);
  }

  windDown(): void {
    for (const { value } of this.#store.pending) {
      const server = serverOf(value);
      if (server) hurryClose(server);
    }
  }

  *releases(): Iterable<Release> {
    this.phase = 'running';
    // Whatever is still opening has been waited for already, and given up.
    const awaited = this.isOpening ? new Set(this.#opening?.keys()) : undefined;

    while (this.#store.pending.size > 0) {
      const changes = this.#changes;
      for (const service of this.#order()) {
        if (!this.has(service)) continue;
        const isLast = this.#store.isLastOf(service);
        if (isLast) yield* this.#endTasksOf(service);
        this.#store.pending.delete(service);
        this.#releasing = service;
        yield* this.#stepsOf(service, isLast);
        this.#releasing = undefined;

        // A release may itself ask for a service, which has to go ahead of what it depends on.
        for (const [settled, name] of this.#opening ?? [])
          if (!awaited?.has(settled)) yield { name, run: () => settled };
        if (this.#changes !== changes) break;
      }
    }
    this.phase = 'ended';
    if (this.#outer) this.#outer.#calls?.delete(this);
  }

  #order(): S[] {
    return releaseOrder([...this.#store.pending], this.#source, value => this.#store.servicesOf(value));
  }

  #tasks(): Tasks[] {
    return this.#contexts.map(tasksOf).filter(tasks => tasks !== undefined);
  }

  #endTasksOf({ value }: S): Release[] {
    const owned = this.#tasks().filter(tasks => tasks.isOwner(value));
    return owned.length > 0 && !this.#store.isOuter(value) ? owned.flatMap(tasks => tasks.end(value)) : [];
  }

  #stepsOf(service: S, isLast: boolean): Release[] {
    const { name, value } = service;
    const runs = this.#store.hooksOf(service).map(
      (hook): Release['run'] =>
        (_ms, failed = false) =>
          hook({ failed }),
    );
    const dispose = isLast && runs.length === 0 && this.#store.disposerOf(value, this.#contexts);
    if (dispose)
      runs.push((idleTimeoutMs, hasFailed = false) =>
        dispose(this.#disposeContext(idleTimeoutMs, hasFailed)),
      );
    if (runs.length === 0) return [];

    const server = serverOf(value);
    if (server)
      return runs.map(run => ({ name, run, kind: 'drain', abandon: () => dropConnections(server) }));
    return runs.map(run => ({ name, run, kind: isScope(value) ? 'drain' : undefined }));
  }

  #disposeContext(idleTimeoutMs: number, hasFailed: boolean): DisposeContext {
    const store = this.#store;
    return {
      idleTimeoutMs,
      hasFailed,
      isService: value => store.servicesOf(value).length > 0 || store.isOuter(value),
      isOuter: value => store.isOuter(value),
      mayEnd: value => store.mayDispose(value),
    };
  }
}
