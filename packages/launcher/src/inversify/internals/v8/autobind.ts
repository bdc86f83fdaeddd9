// A container keeps its options private. These functions learn what autobind would do, by refusing the binding it adds.
import { replaceMethod } from '@mainwire/entry-core';
import type { ServiceId } from '../../../ids/identifier.js';
import type { Binding, Class, Code } from '../../adapter.js';
import type { Autobound } from '../../inspect/planner.js';
import { basePrototypeOf } from '../base-class.js';
import { metadata } from '../metadata.js';
import type { Adapter8 } from './adapter.js';
import { Binding8 } from './binding.js';
import { Probe, refusedBinding } from './parent-chain.js';
import { type BindingService, CLASS_METADATA, classMetadataOf, type RawBinding } from './shapes.js';

export function autobound8(adapter: Adapter8, id: ServiceId): Binding | undefined {
  return (autobindInChain(adapter, id, false) ?? autobindAt(adapter, id, 0))?.binding;
}

/** A class that nothing binds lands in the highest container that autobinds. A chained request asks only the topmost. */
export function autobindInChain(adapter: Adapter8, id: ServiceId, isChained: boolean): Autobound | undefined {
  if (typeof id !== 'function') return undefined;
  const top = adapter.levels().length - 1;
  for (let level = top; level >= (isChained ? top : 0); level--) {
    const found = autoboundIn(adapter, id, level, scopeInChain);
    if (found) return found;
  }
  return undefined;
}

/** What the container at this level would add by its own option. */
export function autobindAt(adapter: Adapter8, id: ServiceId, level: number): Autobound | undefined {
  return typeof id === 'function' ? autoboundIn(adapter, id, level, autobindScope) : undefined;
}

/** The scope in which this very container would bind a class, or `undefined` without `autobind`. */
export function autobindScope(adapter: Adapter8, index: number, probe: Class = Probe): RawBinding['scope'] {
  if (index > 0) return scopeInChain(adapter, index, probe);
  // Only the container itself knows in early versions of 7. An empty list keeps it from asking its parent.
  const own = serviceAt(adapter, 0) as BindingService;
  const { get } = basePrototypeOf(adapter.container) as { get: Code };
  const undo = replaceMethod(own, 'getNonParentBindings', () => []);
  try {
    return refusedBinding([own], () => get.call(adapter.container, probe))?.scope;
  } finally {
    undo();
  }
}

/** Later versions autobind as they look a class up, which a parent does for its child too. */
function scopeInChain(adapter: Adapter8, index: number, probe: Class): RawBinding['scope'] {
  const [own, parent] = [serviceAt(adapter, index) as BindingService, serviceAt(adapter, index + 1)];
  const undo = parent && replaceMethod(parent, 'get', () => undefined);
  try {
    return refusedBinding([own], () => own.get(probe))?.scope;
  } finally {
    undo?.();
  }
}

function autoboundIn(
  adapter: Adapter8,
  id: object,
  level: number,
  scopeOf: typeof scopeInChain,
): Autobound | undefined {
  const scope = scopeOf(adapter, level, probeLike(id));
  if (!scope) return undefined;
  const type = id as Class;
  const raw: RawBinding = {
    type: 'Instance',
    scope,
    serviceIdentifier: type,
    implementationType: type,
    isSatisfiedBy: () => true,
  };
  return { binding: new Binding8(raw, adapter.levels()[level]?.services.deactivationService), level };
}

/** A class that needs nothing, with the scope that `@injectable` has given this one. Not every version heeds that. */
function probeLike(type: object): Class {
  const known = classMetadataOf(type);
  if (!known) return Probe;
  class ScopedProbe extends Probe {}
  metadata.defineMetadata?.(
    CLASS_METADATA,
    { ...known, constructorArguments: [], properties: new Map() },
    ScopedProbe,
  );
  return ScopedProbe;
}

function serviceAt(adapter: Adapter8, index: number): BindingService | undefined {
  return adapter.levels()[index]?.services.bindingService;
}
