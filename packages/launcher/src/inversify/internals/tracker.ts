import {
  isObject,
  isThenable,
  peek,
  replaceMethod,
  type Release,
  type RunContext,
  type Session,
} from '@mainwire/entry-core';
import { firstMatches, walk } from '../../graph/walk.js';
import type { ServiceId } from '../../ids/identifier.js';
import { withItems } from '../../ids/targets.js';
import { callScope } from '../../injector/injector.js';
import { Lifecycle } from '../../lifecycle/lifecycle.js';
import type { ServiceGraph, ServiceSource } from '../../lifecycle/service.js';
import { RUN_SLOT, type RunSlot } from '../marks.js';
import { unwrapThenable } from '../thenables.js';
import { Lookups } from './lookups.js';
import { bindingsOf, type ParentChain, parentChainOf, watchMethod } from './parent-chain.js';
import {
  type Binding,
  type BindingService,
  type Container,
  type HookService,
  type Internals,
  internalsOf,
  OWN_PARENTS,
  ownBindings,
  scopeIn,
} from './plugin.js';
import { Request } from './requests.js';
import { serviceGraph } from './service-graph.js';
import { ContainerService } from './service.js';
import { watchBinding } from './watch-binding.js';

// What watches a container cannot be taken off again, so it is kept. Runs that overlap share the singletons.
const trackers = new WeakMap<Container, Tracker>();

export function trackerOf(container: Container): Tracker {
  const parents = (peek(container, OWN_PARENTS) ?? []) as Container[];
  const tracker =
    trackers.get(container) ?? new Tracker([internalsOf(container), ...parents.map(internalsOf)]);
  trackers.set(container, tracker);
  return tracker;
}

/** Watches a container as it builds and changes, and feeds a lifecycle with its singletons. */
export class Tracker implements ServiceSource<ContainerService> {
  readonly isReadyOrderEnough = false;

  #lifecycle = new Lifecycle(this);
  readonly #lookups = new Lookups(() => this.#lifecycle);
  #runs = 0;
  #main: unknown;
  #scopes: ContainerService[] = [];
  readonly #containers: readonly [Internals, ...Internals[]];
  readonly #ofBinding = new WeakMap<Binding, ContainerService>();
  readonly #ofBindingId = new Map<number, ContainerService>();
  /** By value, the singletons that have been unbound. `restore()` can bring them back. */
  readonly #unbound = new WeakMap<object, ContainerService>();
  readonly #watched = new WeakSet<BindingService>();
  /** The singletons whose `injected` is not noted yet. */
  #unpinned: ContainerService[] = [];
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

  beginRun(context: RunContext): Omit<Session, 'resolve'> {
    const lifecycle = this.#lifecycle.attach(context);
    lifecycle.beginStart(true);
    this.#runs++;
    return withReleases(lifecycle, () => this.#endRun());
  }

  endStart(main: unknown): void {
    this.#main = main;
    this.#lifecycle.endStart();
  }

  /** They open with the run, not with the first call. A transient is built anew wherever a call needs it. */
  singletonsUnderScopes(): ServiceId[] {
    if (this.#scopes.length === 0) return [];
    const chain = parentChainOf(this.#bindings);
    const needs = this.#scopes.flatMap(({ binding }) => scopeIn(binding)?.dependencies ?? []);
    const idsBelow = (id: ServiceId): ServiceId[] =>
      bindingsOf(chain, id)
        .flatMap(binding => new Request(id).below(binding))
        .filter(({ injection }) => !injection.isLazy)
        .map(request => request.serviceIdentifier);
    const isSingleton = (id: ServiceId): boolean => {
      const found = bindingsOf(chain, id).filter(binding => fits(binding, new Request(id)));
      return found.length === 1 && found[0]?.scope === 'Singleton' && found[0].type !== 'ConstantValue';
    };
    return firstMatches(needs, idsBelow, isSingleton);
  }

  graphOf(built: readonly ContainerService[]): ServiceGraph<ContainerService> {
    const chain = parentChainOf(this.#bindings);
    return serviceGraph(
      built,
      service => [...(service.injected ?? this.#declared(service, chain)), ...service.lookups],
      this.#main,
    );
  }

  /** Constants and the parents' services. */
  foreignValues(): ReadonlySet<unknown> {
    const valuesOf = (binding: Binding): unknown[] => {
      if (binding.type !== 'ConstantValue') return this.#isOwn(binding) ? [] : [binding.cache?.value];
      return [
        ...withItems(binding.serviceIdentifier, binding.value),
        unwrapThenable(binding.value),
        binding.cache?.value,
      ];
    };
    return new Set(parentChainOf(this.#bindings).flatMap(ownBindings).flatMap(valuesOf));
  }

  /** Afterwards the container builds its singletons anew. */
  *#endRun(): Iterable<Release> {
    if (--this.#runs > 0) return;
    yield* this.#lifecycle.releases();
    for (const binding of this.#containers.flatMap(({ bindingService }) => ownBindings(bindingService)))
      forgetValue(binding);
    for (const service of this.#ofBindingId.values()) {
      service.lookups.clear();
      service.wasDeactivated = service.wasBuiltUnseen = false;
      service.value = service.injected = undefined;
    }
    this.#lifecycle = new Lifecycle(this);
    this.#lookups.failed.clear();
    this.#scopes = [];
    this.#unpinned = [];
  }

  #join(slot: RunSlot): void {
    const lifecycle = this.#lifecycle;
    slot.run = {
      callScope: (scope, get, input, work) => callScope(scope, { get, lifecycle }, input, work),
      openLater: (name, open) => {
        for (const service of this.#lookups.failed) if (!lifecycle.has(service)) forgetValue(service.binding);
        this.#lookups.failed.clear();
        return lifecycle.openLater(name, open);
      },
    };
  }

  #isOwn(binding: Binding): boolean {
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
    watchMethod(bindings, 'set', binding => {
      this.#pinDependencies();
      this.#watch(binding as Binding);
    });
    watchMethod(bindings, 'removeById', id => this.#forget(bindings.getById(id as number)));
    watchMethod(bindings, 'removeAllByModuleId', id => this.#forget(bindings.getByModuleId(id as number)));
    watchMethod(bindings, 'removeAllByServiceId', id =>
      this.#forget(bindings.getNonParentBindings(id as ServiceId)),
    );
  }

  #watch(binding: Binding): void {
    const { isRight, value } = binding.cache ?? {};
    // restore() clones each binding. Keep its record only if the clone still caches the same value.
    const earlier = this.#ofBindingId.get(binding.id);
    const goesOn =
      earlier && (this.#isBuilt(earlier) ? value === earlier.value || isThenable(value) : !isRight);
    const unbound = isObject(value) ? this.#unbound.get(value) : undefined;
    const service = goesOn
      ? earlier
      : unbound?.binding.id === binding.id
        ? unbound
        : new ContainerService(binding, this.#containers[0]);
    service.wasDeactivated ||= service === unbound;
    service.binding = binding;
    this.#ofBinding.set(binding, service);
    this.#ofBindingId.set(binding.id, service);

    watchBinding(service, this.#lookups, built => this.#noteBuilt(service, built));
    if (goesOn || !isRight) return;
    if (isThenable(value)) this.#lookups.noteOpening(service, value);
    else this.#noteBuilt(Object.assign(service, { wasBuiltUnseen: true }), value);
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
      return [...found].map(hook => this.#lookups.builder(services, hook, true));
    });
  }

  #noteBuilt(service: ContainerService, value: unknown): void {
    // It was unbound while it opened.
    if (!this.#isOwn(service.binding)) return;
    this.#lookups.noteOpened(service);
    service.value = value;
    this.#lifecycle.add(service);
    this.#unpinned.push(service);
    if (service.binding.serviceIdentifier === RUN_SLOT) this.#join(value as RunSlot);
    if (scopeIn(service.binding)) this.#scopes.push(service);
  }

  #forget(bindings: Iterable<Binding> = []): void {
    this.#pinDependencies();
    for (const binding of bindings) {
      const service = this.#serviceOf(binding);
      if (isObject(service.value)) this.#unbound.set(service.value, service);
      this.#ofBindingId.delete(binding.id);
      this.#lifecycle.remove(service);
    }
  }

  /** The container is about to change, and then the bindings of an id are no longer those that were injected. */
  #pinDependencies(): void {
    if (this.#unpinned.length === 0) return;
    const parentChain = parentChainOf(this.#bindings);
    walk(
      this.#unpinned.splice(0),
      service => (service.injected ? [] : (service.injected = this.#declared(service, parentChain))),
      {},
    );
  }

  #declared({ binding }: ContainerService, parentChain: ParentChain): ContainerService[] {
    return new Request(binding.serviceIdentifier).below(binding).flatMap(request => {
      const candidates = request.candidatesIn(parentChain);
      const found = candidates.filter(candidate => fits(candidate, request));
      // The constraint is about an ancestor further up, which is not known here.
      return (found.length > 0 || request.injection.optional ? found : candidates).map(it =>
        this.#serviceOf(it),
      );
    });
  }

  #serviceOf(binding: Binding): ContainerService {
    const service = this.#ofBinding.get(binding) ?? new ContainerService(binding, this.#containers[0]);
    this.#ofBinding.set(binding, service);
    return service;
  }

  #isBuilt(service: ContainerService): boolean {
    return this.#lifecycle.has(service);
  }
}

function forgetValue(binding: Binding): void {
  if (binding.cache?.isRight) binding.cache = { isRight: false, value: undefined };
}

function withReleases(
  lifecycle: Lifecycle<ContainerService>,
  releases: () => Iterable<Release>,
): Omit<Session, 'resolve'> {
  return {
    settle: () => lifecycle.settle(),
    opening: () => lifecycle.opening(),
    failures: () => lifecycle.failures(),
    unreleased: () => lifecycle.unreleased(),
    holds: value => lifecycle.holds(value),
    windDown: () => lifecycle.windDown(),
    releases,
  };
}

// A user's constraint may count on an ancestor that this request does not have.
function fits(binding: Binding, request: Request): boolean {
  try {
    return binding.isSatisfiedBy(request);
  } catch {
    return false;
  }
}
