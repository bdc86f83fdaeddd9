import { isThenable } from '@mainwire/entry-core';
import type { ServiceId } from '../ids/identifier.js';
import { nameOf } from '../ids/names.js';
import { isLazy, itemsIdOf } from '../ids/targets.js';
import { listsIn } from './lists.js';
import { OpenCalls } from './open-calls.js';
import { isItem, LOOKUP, SCOPE, type ScopeBinding, type WiredBinding } from './steps.js';
import { unveil, veil } from './veil.js';

export type Builder = (...args: unknown[]) => unknown;

/** An Inversify container, of version 7 or later. */
export interface BindTarget {
  bind(id: never): unknown;
  isBound(id: ServiceId): boolean;
  isCurrentBound(id: ServiceId): boolean;
}

interface Lifetimes {
  inTransientScope(): unknown;
  inSingletonScope(): { onDeactivation(hook: (value: never) => unknown): unknown };
}

interface Lookup {
  getAsync(id: ServiceId, options?: object): Promise<unknown>;
}

interface BindSyntax {
  toConstantValue(value: unknown): { when(fits: (request: { name: unknown }) => boolean): unknown };
  toService(id: ServiceId | undefined): unknown;
  toDynamicValue(build: (context: Lookup) => unknown): Lifetimes;
  toResolvedValue(build: Builder, dependencies: readonly unknown[]): Lifetimes;
}

/** The name under which a wiring's services ask for a value that Inversify would await. */
const AS_IT_IS = Symbol.for('mainwire.as-it-is');

/** Says the same in Inversify's terms. */
export function bindAll(bindings: readonly WiredBinding[], container: BindTarget): void {
  const thenables = thenableIds(bindings);
  const optionsFor = (id: ServiceId): object | undefined =>
    thenables.has(id) ? { name: AS_IT_IS } : undefined;
  const ask = (id: ServiceId): unknown =>
    thenables.has(id) ? { serviceIdentifier: id, name: AS_IT_IS } : id;
  const bind = (id: ServiceId): BindSyntax => {
    const syntax = container.bind(id as never) as BindSyntax;
    if ('toResolvedValue' in syntax) return syntax;
    throw new TypeError('bindTo() needs a container of Inversify 7 or later.');
  };
  const bindLookup = (): unknown =>
    container.isBound(LOOKUP) ||
    bind(LOOKUP)
      .toDynamicValue(context => context)
      .inTransientScope();
  const bindLazy = (id: ServiceId): void => {
    if (!isLazy(id) || container.isCurrentBound(id)) return;
    bindLookup();
    bindLazy(id.lazy);
    bind(id)
      .toDynamicValue(context => {
        let service: Promise<unknown> | undefined;
        return () => (service ??= context.getAsync(id.lazy));
      })
      .inTransientScope();
  };

  for (const binding of bindings) {
    const { id, dependencies } = binding;
    dependencies.forEach(bindLazy);
    if (binding.kind === 'alias') {
      bind(id).toService(dependencies[0]);
    } else if (binding.kind === 'value') {
      const constant = bind(id).toConstantValue(binding.value);
      if (!thenables.has(id)) continue;
      constant.when(({ name }) => name !== AS_IT_IS);
      bind(id)
        .toConstantValue(veil(binding.value))
        .when(({ name }) => name === AS_IT_IS);
    } else if (binding.kind === 'scope') {
      bindLookup();
      const build = Object.assign((lookup: unknown) => scopeOn(lookup as Lookup, binding, optionsFor), {
        [SCOPE]: binding,
      });
      bind(id)
        .toResolvedValue(build, [LOOKUP, ...dependencies.map(ask)])
        .inSingletonScope()
        .onDeactivation(({ calls }: { calls: OpenCalls }) => calls.close());
    } else if (binding.kind === 'built') {
      const { build, release } = binding;
      const lifetimes = bind((isItem(binding) && itemsIdOf(id)) || id).toResolvedValue(
        (...args) => build(...args.map(unveil)),
        dependencies.map(ask),
      );
      if (binding.isTransient) lifetimes.inTransientScope();
      else if (release) lifetimes.inSingletonScope().onDeactivation(release);
      else lifetimes.inSingletonScope();
    }
  }

  // An earlier bindTo may have bound a list, and then it finds these items too. A parent's serves if we add none.
  for (const id of listsIn(bindings)) {
    const items = itemsIdOf(id) as symbol;
    if (container.isCurrentBound(id) || (container.isBound(items) && !container.isCurrentBound(items)))
      continue;
    bind(id)
      .toResolvedValue(all => all, [{ serviceIdentifier: items, isMultiple: true }])
      .inSingletonScope();
  }
}

/** A scope whose outside is a container. The code that runs its calls is loaded by the first. */
function scopeOn(
  lookup: Lookup,
  binding: ScopeBinding,
  optionsFor: (id: ServiceId) => object | undefined,
): unknown {
  const calls = new OpenCalls(nameOf(binding.id));
  const outside = async (id: ServiceId): Promise<{ value: unknown }> => ({
    value: unveil(await lookup.getAsync(id, optionsFor(id))),
  });
  let backend: typeof import('../services/wiring-backend.js') | undefined;

  const call = async (input: unknown, work: (output: unknown) => unknown): Promise<unknown> => {
    calls.enter();
    try {
      backend ??= await import('../services/wiring-backend.js');
      return await backend.callScope(binding, outside, input, work);
    } finally {
      calls.leave();
    }
  };
  return Object.defineProperty(call, 'calls', { value: calls });
}

/** The ids of the values that have a `then`, and of their aliases. */
function thenableIds(bindings: readonly WiredBinding[]): Set<ServiceId> {
  const ids = new Set(bindings.filter(it => it.kind === 'value' && isThenable(it.value)).map(({ id }) => id));
  for (const id of ids) {
    for (const it of bindings) if (it.kind === 'alias' && it.dependencies[0] === id) ids.add(it.id);
  }
  return ids;
}
