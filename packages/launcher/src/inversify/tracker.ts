import { isObject, isThenable } from '@mainwire/entry-core';
import { walk } from '../graph/walk.js';
import type { ServiceId } from '../ids/identifier.js';
import { noteSessions } from '../release/servers.js';
import { Activity } from './activity.js';
import { bindingsOf, type Lineage, lineageOf, replaceMethod, watchMethod } from './lineage.js';
import {
  type Binding,
  type BindingService,
  type HookService,
  type Internals,
  ownBindings,
} from './plugin.js';
import { Request } from './requests.js';
import { Service } from './service.js';
import { watchBinding } from './watch-binding.js';

/** Watches a container as it builds and changes. It learns which singletons there are, and what each has used. */
export class Tracker {
  readonly activity = new Activity();
  /** The singletons that were built before anything watched. */
  readonly unseen = new Set<Service>();
  /** The other singletons, in the order that they became ready. */
  readonly ready = new Set<Service>();

  readonly #containers: readonly [Internals, ...Internals[]];
  readonly #ofBinding = new WeakMap<Binding, Service>();
  readonly #ofBindingId = new Map<number, Service>();
  /** By value, the singletons that have been unbound. `restore()` can bring them back. */
  readonly #unbound = new WeakMap<object, Service>();
  readonly #watched = new WeakSet<BindingService>();
  /** The singletons whose `injected` is not noted yet. */
  #unpinned: Service[] = [];
  #bindings: BindingService;

  /** The launched container, then any parents whose singletons are the run's too. */
  constructor(containers: readonly [Internals, ...Internals[]]) {
    this.#containers = containers;
    this.#bindings = containers[0].bindingService;
    for (const internals of containers) {
      this.#watchContainer(internals);
      watchMethod(internals.planResultCacheService, 'clearCache', () => this.#watchContainer(internals));
    }
  }

  /** Gives the function that tells all that a service has been injected with, or has looked up. */
  dependencies(): (service: Service) => Service[] {
    const lineage = lineageOf(this.#bindings);
    return service => [...(service.injected ?? this.#declared(service, lineage)), ...service.lookups];
  }

  /** Afterwards the container builds its singletons anew. */
  reset(): void {
    for (const binding of this.#containers.flatMap(({ bindingService }) => ownBindings(bindingService))) {
      if (binding.cache?.isRight) binding.cache = { isRight: false, value: undefined };
    }
    for (const service of this.#ofBindingId.values()) {
      service.lookups.clear();
      service.wasDeactivated = false;
      service.value = service.injected = undefined;
    }
    this.unseen.clear();
    this.ready.clear();
    this.#unpinned = [];
  }

  isOwn(binding: Binding): boolean {
    return this.#ofBindingId.has(binding.id);
  }

  #watchContainer({ bindingService: bindings, activationService }: Internals): void {
    if (this.#watched.has(bindings)) return;
    this.#watched.add(bindings);
    if (bindings === this.#containers[0].bindingService) {
      if (bindings !== this.#bindings) this.#pinDependencies();
      this.#bindings = bindings;
      this.#watchActivations(activationService);
    }

    for (const binding of ownBindings(bindings)) this.#watch(binding);
    watchMethod(bindings, 'set', binding => (this.#pinDependencies(), this.#watch(binding as Binding)));
    watchMethod(bindings, 'removeById', id => this.#forget(bindings.getById(id as number)));
    watchMethod(bindings, 'removeAllByModuleId', id => this.#forget(bindings.getByModuleId(id as number)));
    watchMethod(bindings, 'removeAllByServiceId', id =>
      this.#forget(bindings.getNonParentBindings(id as ServiceId)),
    );
  }

  #watch(binding: Binding): void {
    const { isRight, value } = binding.cache ?? {};
    // The earlier service goes on in a clone, unless the clone dates from before it was built.
    const earlier = this.#ofBindingId.get(binding.id);
    const goesOn =
      earlier && (this.#isBuilt(earlier) ? value === earlier.value || isThenable(value) : !isRight);
    const unbound = isObject(value) ? this.#unbound.get(value) : undefined;
    const service = goesOn ? earlier : unbound?.binding.id === binding.id ? unbound : new Service(binding);
    service.wasDeactivated ||= service === unbound;
    service.binding = binding;
    this.#ofBinding.set(binding, service);
    this.#ofBindingId.set(binding.id, service);

    watchBinding(service, this.activity, built => this.#noteBuilt(service, built, this.ready));
    if (goesOn || !isRight) return;
    if (isThenable(value)) this.activity.noteOpening(service, value);
    else this.#noteBuilt(service, value, this.unseen);
  }

  // Such a hook is not told which binding of the id it is called for. It is one of those that are being built.
  #watchActivations(hooks: HookService): void {
    const get = hooks.get.bind(hooks);
    replaceMethod(hooks, 'get', id => {
      const found = get(id as ServiceId);
      if (!found) return undefined;
      const levels = this.#containers.map(({ bindingService }) => bindingService);
      const services = bindingsOf(levels, id as ServiceId, true)
        .map(binding => this.#serviceOf(binding))
        .filter(service => !this.#isBuilt(service));
      return [...found].map(hook => this.activity.builder(services, hook, true));
    });
  }

  #noteBuilt(service: Service, value: unknown, list: Set<Service>): void {
    // It was unbound while it opened.
    if (!this.isOwn(service.binding)) return;
    this.activity.noteOpened(service);
    service.value = value;
    list.add(service);
    this.#unpinned.push(service);
    noteSessions(value);
  }

  #forget(bindings: Iterable<Binding> = []): void {
    this.#pinDependencies();
    for (const binding of bindings) {
      const service = this.#serviceOf(binding);
      if (isObject(service.value)) this.#unbound.set(service.value, service);
      this.#ofBindingId.delete(binding.id);
      this.ready.delete(service);
      this.unseen.delete(service);
    }
  }

  /** The container is about to change, and then the bindings of an id are no longer those that were injected. */
  #pinDependencies(): void {
    if (this.#unpinned.length === 0) return;
    const lineage = lineageOf(this.#bindings);
    walk(
      this.#unpinned.splice(0),
      service => (service.injected ? [] : (service.injected = this.#declared(service, lineage))),
      {},
    );
  }

  #declared({ binding }: Service, lineage: Lineage): Service[] {
    return new Request(binding.serviceIdentifier).below(binding).flatMap(request => {
      const candidates = request.candidatesIn(lineage);
      const found = candidates.filter(candidate => fits(candidate, request));
      // The constraint is about an ancestor further up, which is not known here.
      return (found.length > 0 || request.injection.optional ? found : candidates).map(it =>
        this.#serviceOf(it),
      );
    });
  }

  #serviceOf(binding: Binding): Service {
    const service = this.#ofBinding.get(binding) ?? new Service(binding);
    this.#ofBinding.set(binding, service);
    return service;
  }

  #isBuilt(service: Service): boolean {
    return this.ready.has(service) || this.unseen.has(service);
  }
}

// A user's constraint may count on an ancestor that this request does not have.
function fits(binding: Binding, request: Request): boolean {
  try {
    return binding.isSatisfiedBy(request);
  } catch {
    return false;
  }
}
