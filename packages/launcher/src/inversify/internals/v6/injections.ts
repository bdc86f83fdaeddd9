// What the decorators of Inversify 6 say, and a request as its constraints see one.
import { hasMethods } from '@mainwire/entry-core';
import type { ServiceId } from '../../../ids/identifier.js';
import type { Class, Constraints, Injection } from '../../adapter.js';
import { classChainOf } from '../base-class.js';
import type { MetadataReader, RawBinding, RawContainer, Tags } from './shapes.js';

const OWN_TAGS: PropertyKey[] = ['inject', 'multi_inject', 'name', 'unmanaged', 'named', 'optional'];

export function injectionsOf(type: Class, reader: MetadataReader): Injection[] {
  const { compilerGeneratedMetadata: types = [], userGeneratedMetadata: tagged } =
    reader.getConstructorMetadata(type);
  const length = Math.max(types.length, ...Object.keys(tagged).map(index => Number(index) + 1));
  const parameters = Array.from({ length }, (_, index) => readTags(tagged[index] ?? [], types[index]));
  return [...parameters, ...[...propertiesOf(type, reader).values()].map(tags => readTags(tags))].flat();
}

/** Those of the base classes too. */
export function propertiesOf(type: Class, reader: MetadataReader): Map<PropertyKey, Tags> {
  const classes = classChainOf(type);
  return new Map(
    classes.reverse().flatMap(link => {
      const properties = reader.getPropertiesMetadata(link);
      const keys = [...Object.keys(properties), ...Object.getOwnPropertySymbols(properties)];
      return keys.map((key): [PropertyKey, Tags] => [key, properties[key] as Tags]);
    }),
  );
}

function readTags(tags: Tags, parameterType?: unknown): Injection[] {
  const all = new Map(tags.map(({ key, value }) => [key, value]));
  const given = all.get('inject') ?? all.get('multi_inject') ?? parameterType;
  if (all.has('unmanaged') || given === undefined) return [];
  return [
    {
      id: (hasMethods(given, 'unwrap') && typeof given === 'object'
        ? (given as { unwrap(): unknown }).unwrap()
        : given) as ServiceId,
      name: all.get('named') as PropertyKey | undefined,
      tags: new Map([...all].filter(([key]) => !OWN_TAGS.includes(key))),
      isOptional: all.has('optional'),
      isMultiple: all.has('multi_inject'),
    },
  ];
}

/** `raw` is the binding that answers the request. */
export function legacyRequest(request: Constraints, raw: RawBinding, container: RawContainer): object {
  const { serviceIdentifier, name, tags, injection } = request;
  const custom = [...tags].map(([key, value]) => ({ key, value }));
  const named = name === undefined ? null : { key: 'named', value: name };
  const metadata = [...(named ? [named] : []), ...custom];
  const matchesTag = (key: PropertyKey) => (value: unknown) =>
    metadata.some(it => it.key === key && it.value === value);
  return {
    serviceIdentifier,
    bindings: [raw],
    parentContext: { container },
    get parentRequest() {
      const parent = request.getAncestor();
      return parent
        ? legacyRequest(parent, (request.requester as unknown as { raw: RawBinding }).raw, container)
        : null;
    },
    target: {
      serviceIdentifier,
      metadata,
      matchesTag,
      matchesNamedTag: matchesTag('named'),
      hasTag: (key: PropertyKey) => metadata.some(it => it.key === key),
      isNamed: () => named !== null,
      getNamedTag: () => named,
      isTagged: () => custom.length > 0,
      getCustomTags: () => (custom.length > 0 ? custom : null),
      isOptional: () => Boolean(injection.isOptional),
      isArray: () => Boolean(injection.isMultiple),
    },
  };
}
