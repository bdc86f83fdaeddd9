import { hasMethods, peek } from '@mainwire/entry-core';
import type { Adapter } from './adapter.js';
import { basePrototypeOf } from './internals/base-class.js';
import { expectThat } from './internals/metadata.js';
import { Adapter6 } from './internals/v6/adapter.js';
import { accessWithoutPlugin } from './internals/v7.js';
import { Adapter8 } from './internals/v8/adapter.js';
import { accessByPlugin } from './internals/v8/plugin.js';

interface Probed {
  bind(id: symbol): {
    toDynamicValue(build: () => unknown): { inSingletonScope(): { onDeactivation(hook: unknown): unknown } };
  };
  get(id: symbol): unknown;
}

const adapters = new WeakMap<object, Adapter>();
const triedClasses = new WeakSet<object>();

export function isInversify(container: object): boolean {
  return hasMethods(container, 'bind', 'isBound', 'getAsync', 'unbindAll');
}

export function adapterOf(container: object): Adapter {
  const adapter = adapters.get(container) ?? createAdapter(container);
  adapters.set(container, adapter);
  return adapter;
}

/** The adapter, or why this container is not as its adapter expects. */
export function checkedAdapterOf(container: object): Adapter | string {
  try {
    const adapter = adapterOf(container);
    for (const level of adapter.levels()) level.bindings();
    tryOnNewContainer(basePrototypeOf(container));
    return adapter;
  } catch (error) {
    return String(peek(error, 'message'));
  }
}

function createAdapter(container: object): Adapter {
  if (hasMethods(container, 'applyMiddleware')) return new Adapter6(container);
  const access = hasMethods(container, 'register')
    ? accessByPlugin(container)
    : accessWithoutPlugin(container);
  return new Adapter8(container, access, hasMethods(container, 'unbindAllAsync') ? 8 : 7);
}

/** The shapes may be the same, and yet mean something else. */
function tryOnNewContainer(prototype: object): void {
  if (triedClasses.has(prototype)) return;
  const container = new (prototype.constructor as new () => Probed)();
  const id = Symbol('probe');
  container
    .bind(id)
    .toDynamicValue(() => id)
    .inSingletonScope()
    .onDeactivation(String);
  container.get(id);
  const [binding] = createAdapter(container).levels()[0]?.bindingsOf(id) ?? [];
  expectThat(
    binding?.cached()?.value === id && binding.hooks().length === 1,
    'a singleton is not kept in its binding',
  );
  triedClasses.add(prototype);
}
