import { isThenable } from '@mainwire/entry-core';
import type { ServiceId } from '../ids/identifier.js';
import { isLazy, itemsIdOf } from '../ids/targets.js';
import { listsIn } from '../wiring/lists.js';
import { type Box, createLazy, type Resolver } from '../wiring/resolver.js';
import { closeScope, createScope } from '../wiring/scope.js';
import { type Builder, type BuiltBinding, isItem, type WiredBinding } from '../wiring/steps.js';
import { BORROWED, RUN_SLOT, type RunSlot, SCOPE } from './marks.js';
import { unwrapThenable, wrapThenable } from './thenables.js';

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

interface Context {
  get(id: ServiceId): unknown;
  getAsync(id: ServiceId, options?: object): Promise<unknown>;
}

interface BindSyntax {
  toConstantValue(value: unknown): { when(fits: (request: { name: unknown }) => boolean): unknown };
  toService(id: ServiceId | undefined): unknown;
  toDynamicValue(build: (context: Context) => unknown): Lifetimes;
  toResolvedValue(build: Builder, dependencies: readonly unknown[]): Lifetimes;
}

/** The name under which a wiring's services ask for a value that Inversify would await. */
const AS_IT_IS = Symbol.for('mainwire.as-it-is');

/** Says the same in Inversify's terms. */
export function bindWiring(bindings: readonly WiredBinding[], container: BindTarget): void {
  const thenables = thenableIds(bindings);
  const bind = (id: ServiceId): BindSyntax => {
    const syntax = container.bind(id as never) as BindSyntax;
    if ('toResolvedValue' in syntax) return syntax;
    throw new TypeError('bindTo() needs a container of Inversify 7 or later.');
  };

  const bindResolving = (id: ServiceId, create: (resolver: Resolver) => unknown, marks = {}): Lifetimes => {
    if (!container.isCurrentBound(RUN_SLOT))
      bind(RUN_SLOT)
        .toDynamicValue((): RunSlot => ({}))
        .inSingletonScope();
    const build = (context: Context): unknown => create(resolverOf(context, thenables));
    return bind(id).toDynamicValue(Object.assign(build, marks));
  };
  const bindLazy = (id: ServiceId): void => {
    if (!isLazy(id) || container.isCurrentBound(id)) return;
    bindLazy(id.lazy);
    bindResolving(id, resolver => createLazy(id.lazy, resolver)).inTransientScope();
  };
  const bindValue = (id: ServiceId, value: unknown): void => {
    const constant = bind(id).toConstantValue(value);
    if (!thenables.has(id)) return;
    constant.when(({ name }) => name !== AS_IT_IS);
    bind(id)
      .toConstantValue(wrapThenable(value))
      .when(({ name }) => name === AS_IT_IS);
  };
  const bindBuilt = (binding: BuiltBinding): void => {
    const { id, dependencies, build, release } = binding;
    const factory: Builder = (...args) => build(...args.map(unwrapThenable));
    const lifetimes = bind((isItem(binding) && itemsIdOf(id)) || id).toResolvedValue(
      Object.assign(factory, { [BORROWED]: release === false }),
      dependencies.map(need => (thenables.has(need) ? { serviceIdentifier: need, name: AS_IT_IS } : need)),
    );
    if (binding.isTransient) lifetimes.inTransientScope();
    else if (release) lifetimes.inSingletonScope().onDeactivation(release);
    else lifetimes.inSingletonScope();
  };

  for (const binding of bindings) {
    binding.dependencies.forEach(bindLazy);
    if (binding.kind === 'alias') bind(binding.id).toService(binding.dependencies[0]);
    else if (binding.kind === 'value') bindValue(binding.id, binding.value);
    else if (binding.kind === 'built') bindBuilt(binding);
    else if (binding.kind === 'scope') {
      bindResolving(binding.id, resolver => createScope(binding, resolver), { [SCOPE]: binding })
        .inSingletonScope()
        .onDeactivation(closeScope);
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

/** A container that no run has launched has no lifecycle to join, and has yet to load the code for a scope's calls. */
function resolverOf(context: Context, thenables: ReadonlySet<ServiceId>): Resolver {
  const slot = context.get(RUN_SLOT) as RunSlot;
  const get = async (id: ServiceId): Promise<Box> => ({
    value: unwrapThenable(await context.getAsync(id, thenables.has(id) ? { name: AS_IT_IS } : undefined)),
  });
  return {
    get,
    openLater: (name, open) => (slot.run ? slot.run.openLater(name, open) : open()),
    callScope: (scope, input, work) =>
      slot.run?.callScope(scope, get, input, work) ??
      import('../injector/backend.js').then(({ callScope }) => callScope(scope, { get }, input, work)),
  };
}

/** The ids of the values that have a `then`, and of their aliases. */
function thenableIds(bindings: readonly WiredBinding[]): Set<ServiceId> {
  const ids = new Set(bindings.filter(it => it.kind === 'value' && isThenable(it.value)).map(({ id }) => id));
  for (const id of ids) {
    for (const it of bindings) if (it.kind === 'alias' && it.dependencies[0] === id) ids.add(it.id);
  }
  return ids;
}
