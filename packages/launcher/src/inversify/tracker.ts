import { isObject, isThenable } from '@mainwire/entry-core';
import { walk } from '../graph/walk.js';
import type { ServiceId } from '../ids/identifier.js';
import { withItems } from '../ids/targets.js';
import { Lifecycle } from '../lifecycle/lifecycle.js';
import type { ServiceGraph, ServiceSource } from '../lifecycle/service.js';
import type { Adapter, Binding, Level, LevelWatcher } from './adapter.js';
import { Lookups } from './lookups.js';
import { Request } from './requests.js';
import { serviceGraph } from './service-graph.js';
import { ContainerService } from './service.js';
import { unwrapThenable } from './thenables.js';

/** Watches a container as it builds and changes, and feeds a lifecycle with its singletons. */
export class Tracker implements ServiceSource<ContainerService>, LevelWatcher {
  readonly isReadyOrderEnough = false;
  lifecycle = new Lifecycle(this);
  /** The launched container's, then its parents'. */
  levels: readonly Level[] = [];
  /** The value of `Main`, once it is known. */
  main: unknown;

  readonly #adapter: Adapter;
  readonly #onReady: (service: ContainerService) => void;
  readonly #lookups = new Lookups(() => this.lifecycle);
  /** In the order of binding. */
  readonly #services = new Map<Binding, ContainerService>();
  /** By value, the singletons that have been unbound. `restore()` can bring them back. */
  readonly #unbound = new WeakMap<object, ContainerService>();
  /** The singletons whose `injected` is not noted yet. */
  #unpinned: ContainerService[] = [];
  /** How many of the levels are the run's to release. */
  #ownCount = 1;

  constructor(adapter: Adapter, onReady: (service: ContainerService) => void) {
    this.#adapter = adapter;
    this.#onReady = onReady;
  }

  /** What watches a container cannot be taken off again, so it goes on between runs. */
  watch(includesParents: boolean): void {
    this.#ownCount = includesParents ? Infinity : 1;
    this.levels = this.#adapter.levels();
    this.#adapter.onRestore(() => this.#onRestore());
    for (const service of this.#services.values()) service.isOwn = false;
    for (const level of this.#ownLevels()) this.#watchLevel(level);
    for (const service of this.#services.values()) if (!service.isOwn) this.lifecycle.remove(service);
  }

  endStart(): void {
    this.lifecycle.endStart();
    for (const { binding, isOwn } of this.#services.values()) if (isOwn) binding.endStart();
  }

  noteThrower(error: unknown): void {
    const binding = this.#adapter.throwerOf?.(error);
    if (binding) this.lifecycle.blame(this.#serviceOf(binding).name, error);
  }

  /** The next request for a singleton that has failed to open tries again. */
  forgetFailures(): void {
    for (const service of this.#lookups.failed) if (!this.lifecycle.has(service)) service.binding.forget();
    this.#lookups.failed.clear();
  }

  /** Afterwards the container builds its singletons anew. */
  reset(): void {
    const current = new Set(this.#ownLevels().flatMap(level => level.bindings()));
    for (const binding of this.#services.keys()) if (!current.has(binding)) this.#services.delete(binding);
    for (const binding of current) this.#serviceOf(binding).reset();
    this.lifecycle = new Lifecycle(this);
    this.#lookups.failed.clear();
    this.#unpinned = [];
  }

  graphOf(built: readonly ContainerService[]): ServiceGraph<ContainerService> {
    const known = (service: ContainerService): ContainerService[] => [
      ...(service.injected ?? this.#declared(service)),
      ...service.lookups,
    ];
    return serviceGraph(built, known, this.main);
  }

  /** Constants, and the services of the parents that are not the run's. */
  foreignValues(): ReadonlySet<unknown> {
    const bindings = this.levels.flatMap((level, index) =>
      level.bindings().filter(({ kind }) => index >= this.#ownCount || kind === 'constant'),
    );
    return new Set(
      bindings.flatMap(binding =>
        binding.held().flatMap(value => withItems(binding.id, unwrapThenable(value))),
      ),
    );
  }

  onBind(binding: Binding): void {
    this.#pinDependencies();
    this.#watchBinding(this.#serviceOf(binding), false);
  }

  onUnbind(bindings: readonly Binding[]): void {
    this.#pinDependencies();
    for (const service of bindings.map(binding => this.#serviceOf(binding))) {
      if (isObject(service.value)) this.#unbound.set(service.value, service);
      service.isOwn = false;
      this.lifecycle.remove(service);
      this.#services.delete(service.binding);
    }
  }

  // Such a hook is not told which binding of the id it is called for. It is one of those that are being built.
  activationOf(id: ServiceId): ReturnType<LevelWatcher['activationOf']> {
    const services = this.#ownLevels()
      .flatMap(level => level.bindingsOf(id).map(binding => this.#serviceOf(binding)))
      .filter(service => !this.lifecycle.has(service));
    return { wrap: (code, watchContext) => this.#lookups.builder(services, code, watchContext) };
  }

  #ownLevels(): Level[] {
    return this.levels.slice(0, this.#ownCount);
  }

  #watchLevel(level: Level): void {
    level.watch(this);
    for (const binding of level.bindings()) {
      const service = this.#serviceOf(binding);
      const cached = binding.cached();
      this.#watchBinding(service, true);
      if (!cached || this.lifecycle.has(service)) continue;
      service.wasBuiltUnseen = !isThenable(cached.value);
      this.#noteCache(service, cached.value);
    }
  }

  #onRestore(): void {
    const [before, after] = [this.levels, this.#adapter.levels()];
    if (after.every((level, index) => level === before[index])) return;
    this.#pinDependencies();
    this.levels = after;

    // restore() clones each binding. Keep its record only if the clone still caches the same value.
    const built = [...this.#services.values()].filter(service => this.lifecycle.has(service));
    const byValue = new Map(built.map(service => [service.value, service]));
    for (const level of this.#ownLevels().filter(it => !before.includes(it))) {
      for (const binding of level.bindings()) {
        const { value } = binding.cached() ?? {};
        const unbound = isObject(value) ? this.#unbound.get(value) : undefined;
        const kept =
          byValue.get(value)?.binding.id === binding.id
            ? byValue.get(value)
            : built.find(it => it.value === value && it.binding.id === binding.id);
        const earlier =
          binding.cached() && (kept ?? (unbound?.binding.id === binding.id ? unbound : undefined));
        if (!earlier) continue;
        this.#services.delete(earlier.binding);
        this.#services.set(
          binding,
          Object.assign(earlier, { binding, wasDeactivated: earlier.wasDeactivated || earlier === unbound }),
        );
      }
      this.#watchLevel(level);
    }
  }

  #watchBinding(service: ContainerService, isComplete: boolean): void {
    const lookups = this.#lookups;
    const services = [service];
    service.isOwn = true;
    service.binding.watch(
      {
        wrap: (code, watchContext) => lookups.builder(services, code, watchContext),
        isShallow: () => lookups.isShallow,
        isStarting: () => this.lifecycle.phase === 'starting',
        onLookup: () => lookups.noteLookup(service),
        onCache: value => this.#noteCache(service, value),
      },
      isComplete,
    );
  }

  #noteCache(service: ContainerService, value: unknown): void {
    // It may have been unbound while it opened.
    if (!service.isOwn) return;
    if (isThenable(value)) return this.#lookups.noteOpening(service, value);
    if (this.lifecycle.has(service) && service.value === value) return;

    // Inversify 7.0 builds an async singleton once for each request that comes before it is ready. Each is released.
    const built = this.lifecycle.has(service)
      ? Object.assign(new ContainerService(service.binding), { lookups: service.lookups })
      : service;
    if (built !== service) service.lookups.add(built);
    this.#lookups.noteOpened(service);
    built.value = value;
    this.lifecycle.add(built);
    this.#unpinned.push(built);
    this.#onReady(built);
  }

  /** The container is about to change, and then the bindings of an id are no longer those that were injected. */
  #pinDependencies(): void {
    walk(
      this.#unpinned.splice(0),
      service => (service.injected ? [] : (service.injected = this.#declared(service))),
      {},
    );
  }

  #declared({ binding }: ContainerService): ContainerService[] {
    return new Request({ id: binding.id }).below(binding).flatMap(request => {
      const candidates = request.candidatesIn(this.levels);
      const found = candidates.filter(candidate => request.accepts(candidate));
      // The constraint is about an ancestor further up, which is not known here.
      const isKnown = found.length > 0 || (request.injection.isOptional && !request.wasClimbed);
      return (isKnown ? found : candidates).map(it => this.#serviceOf(it));
    });
  }

  #serviceOf(binding: Binding): ContainerService {
    const service = this.#services.get(binding) ?? new ContainerService(binding);
    this.#services.set(binding, service);
    return service;
  }
}
