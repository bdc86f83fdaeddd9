import { walk } from '../graph/walk.js';
import type { ServiceId } from '../ids/identifier.js';
import { isLazy, targetOf } from '../ids/targets.js';
import type { BuiltBinding, ScopeBinding, WiredBinding } from '../wiring/steps.js';
import type { Assembly, WiredService } from './assembly.js';
import { type Recipe, Resolver } from './resolver.js';

/** All that is the same for every assembly of one wiring: for its one run, or for each call of a scope. */
export class Blueprint {
  readonly resolver = new Resolver<Assembly>(id => this.#recipeOf(id));
  /** The values that were given to it, and so are not its to release. */
  readonly constants: unknown[];

  readonly #bindings: ReadonlyMap<ServiceId, WiredBinding>;
  readonly #hasLazy: boolean;

  /** The lists must have been bound. Whatever else is not comes from outside. */
  constructor(bindings: readonly WiredBinding[]) {
    this.#bindings = new Map(bindings.map(binding => [binding.id, binding]));
    this.#hasLazy = bindings.some(({ dependencies }) => dependencies.some(isLazy));
    this.constants = bindings.flatMap(binding => (binding.kind === 'value' ? [binding.value] : []));
  }

  readonly needsOf = (id: ServiceId): readonly ServiceId[] => this.#bindings.get(id)?.dependencies ?? [];

  /** `services` are in the order that they became ready. Only a lazy dependency is ready after its dependent. */
  inReleaseOrder(services: readonly WiredService[]): WiredService[] {
    if (!this.#hasLazy) return services.toReversed();
    const byId = new Map(services.map(service => [service.binding.id, service]));
    const order: WiredService[] = [];
    walk(byId.keys(), id => this.needsOf(id).map(targetOf), {
      leave: id => byId.has(id) && order.push(byId.get(id) as WiredService),
    });
    return order.reverse();
  }

  #recipeOf(id: ServiceId): Recipe<Assembly> {
    const binding = this.#bindings.get(id);
    const dependencies = binding?.dependencies ?? [];
    switch (binding?.kind) {
      case 'value':
        return { dependencies, make: () => binding };
      case 'alias':
        return { dependencies, make: (_assembly, target) => target };
      case 'list':
        return {
          dependencies,
          isShared: true,
          make: (_assembly, ...items) => ({ value: items.map(({ value }) => value) }),
        };
      case 'built':
        return {
          dependencies,
          isShared: !binding.isTransient,
          make: (assembly, ...boxes) => assembly.open(binding, boxes),
        };
      case 'scope':
        return {
          dependencies: this.#singletonsUnder(binding),
          isShared: true,
          make: assembly => assembly.openScope(binding),
        };
      default:
        return {
          dependencies,
          make: assembly => (isLazy(id) ? assembly.lazily(id.lazy) : assembly.fromOutside(id)),
        };
    }
  }

  // They open with the run, not with the first call. A transient is built anew wherever a call needs it.
  #singletonsUnder(scope: ScopeBinding): ServiceId[] {
    const isPassage = (id: ServiceId): boolean => {
      const binding = this.#bindings.get(id);
      return binding?.kind === 'alias' || (binding as BuiltBinding | undefined)?.isTransient === true;
    };
    const singletons: ServiceId[] = [];
    walk(scope.dependencies, id => (isPassage(id) ? this.needsOf(id) : []), {
      enter: id => !isPassage(id) && this.#bindings.has(id) && singletons.push(id),
    });
    return singletons;
  }
}
