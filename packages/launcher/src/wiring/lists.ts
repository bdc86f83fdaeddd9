import type { ServiceId } from '../ids/identifier.js';
import { nameOf } from '../ids/names.js';
import { itemsIdOf, targetOf } from '../ids/targets.js';
import { isItem, type WiredBinding } from './steps.js';

/** The lists that are added to or needed, and that nothing binds whole. */
export function listsIn(bindings: readonly WiredBinding[]): Set<ServiceId> {
  const lists = new Set<ServiceId>();
  for (const { id, dependencies } of bindings) {
    for (const each of [id, ...dependencies]) if (itemsIdOf(targetOf(each))) lists.add(targetOf(each));
  }
  for (const binding of lists.size > 0 ? bindings : [])
    if (!isItem(binding) && binding.kind !== 'wrap') lists.delete(binding.id);
  return lists;
}

/** Gives each item an id of its own, and binds each list to its items. In a scope, a list without any is the outer one. */
export function withLists(bindings: readonly WiredBinding[], isScope: boolean): WiredBinding[] {
  const items = new Map([...listsIn(bindings)].map(id => [id, [] as ServiceId[]]));
  const all = bindings.map((binding): WiredBinding => {
    const ids = isItem(binding) ? items.get(binding.id) : undefined;
    if (!ids) return binding;
    const id = Symbol(`${nameOf(binding.id)}[${ids.length}]`);
    ids.push(id);
    return { ...binding, id };
  });
  for (const [id, dependencies] of items) {
    if (!isScope || dependencies.length > 0) all.push({ kind: 'list', id, dependencies });
  }
  return all;
}
