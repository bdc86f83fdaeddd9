// What the decorators of Inversify 6 say, and a request as its constraints see one.
import { hasMethods } from '@mainwire/entry-core';
import type { ServiceId } from '../../../ids/identifier.js';
import type { Binding, Class, Constraints, Injection } from '../../adapter.js';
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

export function readTags(tags: Tags, parameterType?: unknown): Injection[] {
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

/** What a check knows beyond the request itself. */
interface Surroundings {
  targetOf(injection: Injection): object;
  /** Called when a constraint looks at the context. */
  onContext?(): void;
}

/** `raw` is the binding that answers the request. */
export function legacyRequest(
  request: Constraints,
  raw: RawBinding,
  container: RawContainer,
  surroundings: Surroundings = { targetOf: standInTarget },
): object {
  const rawOf = (binding: Binding | undefined): RawBinding => (binding as unknown as { raw: RawBinding }).raw;
  const describe = (it: Constraints, bindings: RawBinding[], parentOf: () => object | null): object => ({
    serviceIdentifier: it.serviceIdentifier,
    bindings,
    childRequests: [],
    get parentContext() {
      surroundings.onContext?.();
      return { container };
    },
    get parentRequest() {
      return parentOf();
    },
    get target() {
      return surroundings.targetOf(it.injection);
    },
  });
  const above = (child: Constraints): object | null => {
    const parent = child.getAncestor();
    if (!parent) return null;
    const own = [rawOf(child.requester)];
    // A multi-injection is one request for the list, and below that one for each of its bindings.
    const list = (): object => describe(parent, parent.answers?.map(rawOf) ?? own, () => above(parent));
    return describe(parent, own, parent.injection.isMultiple ? list : () => above(parent));
  };
  return describe(request, [raw], () => above(request));
}

/** Enough for the constraints that Inversify brings along, and quicker than to ask its planner. */
function standInTarget({ id, name, tags = new Map(), isOptional, isMultiple }: Injection): object {
  const custom = [...tags].map(([key, value]) => ({ key, value }));
  const named = name === undefined ? null : { key: 'named', value: name };
  const metadata = [...(named ? [named] : []), ...custom];
  const matchesTag = (key: PropertyKey) => (value: unknown) =>
    metadata.some(it => it.key === key && it.value === value);
  return {
    serviceIdentifier: id,
    metadata,
    matchesTag,
    matchesNamedTag: matchesTag('named'),
    hasTag: (key: PropertyKey) => metadata.some(it => it.key === key),
    isNamed: () => named !== null,
    getNamedTag: () => named,
    isTagged: () => custom.length > 0,
    getCustomTags: () => (custom.length > 0 ? custom : null),
    isOptional: () => Boolean(isOptional),
    isArray: () => Boolean(isMultiple),
  };
}
