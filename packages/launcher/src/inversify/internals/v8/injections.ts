// What a binding of Inversify 7 or 8 declares that it needs.
import type { ServiceId } from '../../../ids/identifier.js';
import type { Injection } from '../../adapter.js';
import type { Binding8 } from './binding.js';
import { classMetadataOf, type RawInjection } from './shapes.js';

export function injectionsOf({ raw, kind, code }: Binding8): Injection[] {
  const { targetServiceIdentifier: target, metadata: declared } = raw;
  if (target !== undefined) return [{ id: target }];
  const type = kind === 'class' ? classMetadataOf(code) : undefined;
  const all = type ? [...type.constructorArguments, ...type.properties.values()] : declared?.arguments;
  return (all ?? []).flatMap(injection => (injection?.value === undefined ? [] : [readInjection(injection)]));
}

function readInjection({ kind, value, name, tags, optional, chained }: RawInjection): Injection {
  const id = typeof value === 'object' ? value.unwrap() : (value as ServiceId);
  return { id, name, tags, isMultiple: kind === 0, isOptional: kind === 0 || optional, isChained: chained };
}
