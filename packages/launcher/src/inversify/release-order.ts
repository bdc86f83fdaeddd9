import { isObject } from '@mainwire/entry-core';
import { reaches, walk } from '../graph/walk.js';
import type { Service } from './service.js';
import type { Tracker } from './tracker.js';
import { unwatched } from './watch-binding.js';

type Edges = (service: Service) => Service[];

/**
 * Puts each built singleton ahead of all that it depends on. The order of becoming ready, reversed, is right for
 * whatever a service needed in order to be built. Known dependencies correct it for what was looked up later, or
 * built before the run.
 */
export function releaseOrder(built: ReadonlySet<Service>, tracker: Tracker, main: unknown): Service[] {
  const known = tracker.dependencies();
  const unseen = [...tracker.unseen];
  const guessed = guessLookups(unseen, known);
  const edges: Edges = service => [...known(service), ...(guessed.get(service) ?? [])];

  const oldestFirst = [...leastOpaqueFirst(unseen, known), ...tracker.ready];
  // Main may have asked the container itself for anything.
  const isMain = ({ value }: Service): boolean => value === main;
  const starts = [...oldestFirst.filter(service => !isMain(service)), ...oldestFirst.filter(isMain)];

  const order: Service[] = [];
  walk(starts, edges, { leave: service => built.has(service) && order.push(service) });
  return order.reverse();
}

// Nothing records what a dynamic value looked up before the run began. Its fields are the best evidence.
function guessLookups(unseen: readonly Service[], known: Edges): Map<Service, Service[]> {
  const byValue = new Map(unseen.map(service => [service.value, service]));
  const guesses = new Map<Service, Service[]>();
  for (const service of unseen) {
    if (service.binding.type !== 'DynamicValue') continue;
    const held = objectsIn(service.value).flatMap(field => byValue.get(field) ?? []);
    // A field may just as well point back at a dependent.
    guesses.set(
      service,
      held.filter(other => !reaches(other, service, known)),
    );
  }
  return guesses;
}

/** Calls no getter. A proxy that refuses to be listed has no fields. */
function objectsIn(value: unknown): object[] {
  try {
    const fields =
      isObject(value) && !ArrayBuffer.isView(value) ? Object.getOwnPropertyDescriptors(value) : {};
    return Object.values<PropertyDescriptor>(fields)
      .map((field): unknown => field.value)
      .filter(isObject);
  } catch {
    return [];
  }
}

// A service whose dependencies are all known cannot depend on one outside them, so it is safe to count it as older.
function leastOpaqueFirst(unseen: readonly Service[], known: Edges): Service[] {
  const opacity = new Map<Service, number>();
  const of = (service: Service): number => opacity.get(service) ?? 0;
  walk(unseen, known, {
    leave: service =>
      opacity.set(
        service,
        known(service).reduce((most, dependency) => Math.max(most, of(dependency)), ownOpacity(service)),
      ),
  });
  return unseen.toSorted((a, b) => of(a) - of(b) || a.binding.id - b.binding.id);
}

/** 0: declares all it needs. 1: could reach the container by a closure. 2: takes the context, so it does look up. */
function ownOpacity({ binding }: Service): number {
  if (binding.type !== 'DynamicValue' && binding.type !== 'Factory') return 0;
  return (unwatched(binding.factory ?? binding.value) as () => unknown).length > 0 ? 2 : 1;
}
