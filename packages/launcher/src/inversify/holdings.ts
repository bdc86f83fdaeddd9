import type { Holdings } from '../release/releaser.js';
import { unveil } from '../wiring/veil.js';
import { lineageOf } from './lineage.js';
import { classMetadataOf, type Internals, ownBindings } from './plugin.js';
import { releaseOrder } from './release-order.js';
import type { Service } from './service.js';
import type { Tracker } from './tracker.js';

/** A container's own singletons. */
export function holdingsOf(internals: Internals, tracker: Tracker, main: () => unknown): Holdings<Service> {
  return {
    built: () => [...tracker.unseen, ...tracker.ready],
    count: () => tracker.unseen.size + tracker.ready.size,
    inReleaseOrder: services => releaseOrder(services, tracker, main()),

    hooksOf(service) {
      const hooks = hooksOf(service, internals);
      return service.wasDeactivated && hooks.length > 0 ? [() => undefined] : hooks;
    },

    /** Constants and the parents' services. */
    foreign: () =>
      lineageOf(internals.bindingService)
        .flatMap(ownBindings)
        .flatMap(binding => {
          if (binding.type === 'ConstantValue')
            return [binding.value, unveil(binding.value), binding.cache?.value];
          return tracker.isOwn(binding) ? [] : [binding.cache?.value];
        }),
  };
}

/** In Inversify's order: the container's hooks, the binding's, then the class's. */
function hooksOf({ binding, value }: Service, { deactivationService }: Internals): (() => unknown)[] {
  const instance = value as Record<PropertyKey, (() => unknown) | undefined>;
  const hooks = [...(deactivationService.get(binding.serviceIdentifier) ?? [])];
  if (binding.onDeactivation) hooks.push(binding.onDeactivation);
  const methods = [...(classMetadataOf(binding.implementationType)?.lifecycle.preDestroyMethodNames ?? [])];
  return [...hooks.map(hook => () => hook(value)), ...methods.map(method => () => instance[method]?.())];
}
