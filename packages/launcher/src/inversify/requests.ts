import type { ServiceId } from '../ids/identifier.js';
import {
  type Binding,
  type BindingService,
  classMetadataOf,
  type Constraints,
  type Injection,
} from './plugin.js';

/** One service that is asked for, and by whom. */
export interface Request extends Constraints {
  readonly injection: Injection;
}

export function requestFor(id: ServiceId, injection: Injection = {}, parent?: Request): Request {
  const { name, tags = new Map<PropertyKey, unknown>() } = injection;
  return { serviceIdentifier: id, name, tags, injection, getAncestor: () => parent };
}

/** What a binding declares that it needs. Lookups made by a dynamic value or a factory are not declared. */
export function declaredRequests(binding: Binding, via: Request): Request[] {
  if (binding.targetServiceIdentifier !== undefined) {
    return [requestFor(binding.targetServiceIdentifier, via.injection, via)];
  }
  const type = classMetadataOf(binding);
  const injections = type
    ? [...type.constructorArguments, ...type.properties.values()]
    : binding.metadata?.arguments;
  return (injections ?? []).flatMap(injection => {
    const { value } = injection;
    if (value === undefined) return [];
    return [requestFor(typeof value === 'object' ? value.unwrap() : value, injection, via)];
  });
}

/** All bindings of the requested id, before their constraints are applied. */
export function candidatesFor(
  { serviceIdentifier, injection }: Request,
  bindings: BindingService,
): Binding[] {
  return [
    ...((injection.chained ? bindings.getChained(serviceIdentifier) : bindings.get(serviceIdentifier)) ?? []),
  ];
}
