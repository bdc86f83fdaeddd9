// Turns lists and wraps into plain bindings, each with an id of its own.
import { selfExplaining } from '@mainwire/entry-core';
import type { ServiceId } from '../ids/identifier.js';
import { nameOf } from '../ids/names.js';
import { withLists } from './lists.js';
import type { WiredBinding } from './steps.js';

export function link(bindings: readonly WiredBinding[], isScope: boolean): readonly WiredBinding[] {
  return withWraps(withLists(bindings, isScope));
}

/** Each wrap takes over the id, and depends on what had it before. */
export function withWraps(bindings: readonly WiredBinding[]): readonly WiredBinding[] {
  const wraps = bindings.filter(binding => binding.kind === 'wrap');
  if (wraps.length === 0) return bindings;

  const all: WiredBinding[] = bindings.filter(binding => binding.kind !== 'wrap');
  const places = new Map(all.map(({ id }, index) => [id, index]));
  const isTransient = (id: ServiceId, steps = 0): boolean => {
    const binding = all[places.get(id) ?? -1];
    // The limit is for a cycle of aliases.
    if (binding?.kind === 'alias' && steps < all.length)
      return isTransient(binding.dependencies[0] as ServiceId, steps + 1);
    return binding?.kind === 'built' && binding.isTransient;
  };

  for (const { id, dependencies, build, release } of wraps) {
    if (release && isTransient(id)) throw cannotRelease(id);
    const inner = Symbol(nameOf(id));
    const place = places.get(id);
    const outer = { id, dependencies: [inner, ...dependencies], build, isTransient: isTransient(id) };
    if (place === undefined) all.push({ kind: 'outer', id: inner, dependencies: [], target: id });
    else all[place] = { ...(all[place] as WiredBinding), id: inner, wrappedAs: id };
    // A wrapper often shows the disposer of what it wraps, which must be called once. So only a hook releases it.
    const { group, outerGroup } = all[place ?? -1] ?? {};
    places.set(id, all.length);
    all.push({ kind: 'built', ...outer, release: release ?? false, isWrap: true, group, outerGroup });
  }
  return all;
}

function cannotRelease(id: ServiceId): Error {
  const message =
    `Cannot start: a wrap of "${nameOf(id)}" has a release, but it is as transient as what it wraps, and so is never released.\n` +
    "Remove the release, or the service's { scope: 'transient' }.";
  return selfExplaining(new TypeError(message));
}
