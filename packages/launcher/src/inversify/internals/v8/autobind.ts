import type { ServiceId } from '../../../ids/identifier.js';
import type { Binding, Class, Code } from '../../adapter.js';
import { basePrototypeOf } from '../base-class.js';
import type { Adapter8 } from './adapter.js';
import { Binding8 } from './binding.js';
import { Probe, refusedBinding } from './parent-chain.js';
import type { RawBinding } from './shapes.js';

export function autobound8(adapter: Adapter8, id: ServiceId): Binding | undefined {
  const scope = typeof id === 'function' ? autobindScope(adapter, 0) : undefined;
  const implementationType = id as Class;
  return (
    scope &&
    new Binding8({
      type: 'Instance',
      scope,
      serviceIdentifier: id,
      implementationType,
      isSatisfiedBy: () => true,
    })
  );
}

/** The scope in which a class that is not bound would be, or `undefined` without `autobind`. */
export function autobindScope(adapter: Adapter8, index: number): RawBinding['scope'] {
  const chain = adapter
    .levels()
    .slice(index)
    .map(({ services }) => services.bindingService);
  // Only the container itself knows in early versions of 7, and a parent cannot be asked.
  const { get } = basePrototypeOf(adapter.container) as { get: Code };
  return refusedBinding(chain, () =>
    index === 0 ? get.call(adapter.container, Probe) : chain[0]?.get(Probe),
  )?.scope;
}
