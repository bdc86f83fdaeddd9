import type { ServiceId } from '../ids/identifier.js';
import { type Binding, type BindingService, type Container, internalsOf } from '../inversify/plugin.js';

type ContainerClass = new (options: object) => Container;

class AutobindProbe {}

/**
 * A container with the same bindings, but for `without`, and nothing built. The parents' bindings become its own, so
 * that a fake reaches their services too, and is cached nowhere else.
 */
export function copyContainer(container: Container, without: ReadonlySet<ServiceId>): Container {
  const from = internalsOf(container).services;
  const create = (options: object): Container => new (container.constructor as ContainerClass)(options);

  // Holds the parents' bindings that the child hides, which only a chained lookup finds.
  const parent = create({});
  const scope = autobindScope(from.bindingService);
  const copy = create(scope ? { parent, autobind: true, defaultScope: scope } : { parent });
  const to = internalsOf(copy).services;
  const hidden = internalsOf(parent).services.bindingService;

  for (const serviceId of from.bindingService.getBoundServices()) {
    if (without.has(serviceId)) continue;
    const visible = new Set(from.bindingService.get(serviceId));
    for (const binding of from.bindingService.getChained(serviceId)) {
      const unbuilt = { ...binding, cache: { isRight: false, value: undefined } };
      if (binding.value === container) unbuilt.value = copy;
      (visible.has(binding) ? to.bindingService : hidden).set(unbuilt);
    }
    for (const hooks of ['activationService', 'deactivationService'] as const) {
      for (const hook of from[hooks].get(serviceId) ?? []) to[hooks].add(hook, { serviceId });
    }
  }
  return copy;
}

/** Tells whether the container could resolve an id, by a binding or by autobind. */
export function resolvableIn(container: Container): (id: ServiceId) => boolean {
  // A copy, because a lookup may autobind.
  let bindings: BindingService | undefined;
  return id => (bindings ??= internalsOf(container).services.bindingService.clone()).get(id) !== undefined;
}

// A container keeps its options private, but shows them in how it treats a class that is not bound.
function autobindScope(bindings: BindingService): Binding['scope'] {
  const [binding] = bindings.clone().get(AutobindProbe) ?? [];
  return binding?.scope;
}
