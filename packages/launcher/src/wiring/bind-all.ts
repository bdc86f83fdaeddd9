import { isThenable } from '@mainwire/entry-core';
import type { ServiceId } from '../ids/identifier.js';
import type { WiredBinding } from './steps.js';
import { unveil, veil } from './veil.js';

export type Builder = (...args: unknown[]) => unknown;

/** An Inversify container, of version 7 or later. */
export interface BindTarget {
  bind(id: never): unknown;
}

interface BindSyntax {
  toConstantValue(value: unknown): { when(fits: (request: { name: unknown }) => boolean): unknown };
  toService(id: ServiceId | undefined): unknown;
  toResolvedValue(
    build: Builder,
    dependencies: readonly unknown[],
  ): {
    inTransientScope(): unknown;
    inSingletonScope(): { onDeactivation(hook: (value: unknown) => unknown): unknown };
  };
}

/** The name under which a wiring's services ask for a value that Inversify would await. */
const AS_IT_IS = Symbol.for('mainwire.as-it-is');

/** Says the same in Inversify's terms. */
export function bindAll(bindings: readonly WiredBinding[], container: BindTarget): void {
  const thenables = thenableIds(bindings);
  const ask = (id: ServiceId): unknown =>
    thenables.has(id) ? { serviceIdentifier: id, name: AS_IT_IS } : id;
  const bind = (id: ServiceId): BindSyntax => {
    const syntax = container.bind(id as never) as BindSyntax;
    if ('toResolvedValue' in syntax) return syntax;
    throw new TypeError('bindTo() needs a container of Inversify 7 or later.');
  };

  for (const binding of bindings) {
    const { id, dependencies } = binding;
    if (binding.kind === 'alias') {
      bind(id).toService(dependencies[0]);
    } else if (binding.kind === 'value') {
      const constant = bind(id).toConstantValue(binding.value);
      if (!thenables.has(id)) continue;
      constant.when(({ name }) => name !== AS_IT_IS);
      bind(id)
        .toConstantValue(veil(binding.value))
        .when(({ name }) => name === AS_IT_IS);
    } else {
      const { build } = binding;
      const scopes = bind(id).toResolvedValue((...args) => build(...args.map(unveil)), dependencies.map(ask));
      if (binding.isTransient) scopes.inTransientScope();
      else if (binding.release) scopes.inSingletonScope().onDeactivation(binding.release);
      else scopes.inSingletonScope();
    }
  }
}

/** The ids of the values that have a `then`, and of their aliases. */
function thenableIds(bindings: readonly WiredBinding[]): Set<ServiceId> {
  const ids = new Set(bindings.filter(it => it.kind === 'value' && isThenable(it.value)).map(({ id }) => id));
  for (const id of ids) {
    for (const it of bindings) if (it.kind === 'alias' && it.dependencies[0] === id) ids.add(it.id);
  }
  return ids;
}
