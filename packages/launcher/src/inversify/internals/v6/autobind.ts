import type { ServiceId } from '../../../ids/identifier.js';
import type { Binding } from '../../adapter.js';
import type { Adapter6 } from './adapter.js';
import { Binding6 } from './binding.js';
import type { RawBinding } from './shapes.js';

export function autobound6(
  { container }: Adapter6,
  id: ServiceId,
  candidates: readonly Binding[],
): Binding | undefined {
  const { options, _metadataReader: reader } = container;
  if (!options.autoBindInjectable || typeof id !== 'function' || candidates.length > 0) return undefined;
  if (!reader.getConstructorMetadata(id).compilerGeneratedMetadata) return undefined;
  const raw = {
    type: 'Instance',
    scope: options.defaultScope,
    serviceIdentifier: id,
    implementationType: id,
    constraint: () => true,
  };
  return new Binding6(raw as unknown as RawBinding, container);
}
