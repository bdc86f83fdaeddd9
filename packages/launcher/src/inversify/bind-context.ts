import type { AsyncLocalStorage } from 'node:async_hooks';
import { acrossCopies, builtin, type Patch, SharedPatches } from '@mainwire/entry-core';
import { RunContext } from '../ids/run-context.js';

/** The part of the API that Inversify 6, 7 and 8 have in common. */
interface Bindable {
  isCurrentBound(id: unknown): boolean;
  bind(id: unknown): { toDynamicValue(build: () => unknown): { inTransientScope(): unknown } };
  unbind(id: unknown): unknown;
  unbindSync?(id: unknown): void;
}

interface Call {
  readonly context: RunContext;
  /** Only where calls overlap. It is entered for its start. */
  start?: AsyncLocalStorage<true>;
}

/** Calls may overlap on one container. New services see the one whose start they are part of, or else the last in the list. */
interface ContextBinding extends Patch {
  readonly calls: Call[];
}

const bindings = acrossCopies('container-contexts', new SharedPatches<ContextBinding>());

/**
 * Binds `RunContext`, unless the user has. Returns the function that undoes it. `isOpen`: it is for a call of `open`, which
 * leaves what is built after its start to whoever was there first.
 */
export function bindContext(container: object, context: RunContext, isOpen = false): () => unknown {
  if (!isBindable(container)) return () => undefined;
  if (!bindings.of(container) && container.isCurrentBound(RunContext)) return () => undefined;

  const { patch, leave } = bindings.join(container, () => addBinding(container));
  const { calls } = patch;
  const call: Call = { context };
  if (isOpen) calls.unshift(call);
  else calls.push(call);

  return () => {
    call.start?.disable();
    calls.splice(calls.indexOf(call), 1);
    return leave();
  };
}

/** Whatever `build` sets off sees this context, even if that of another call is bound too. */
export function startWith<T>(container: object, context: RunContext, build: () => T): T {
  const calls = bindings.of(container)?.calls ?? [];
  const call = calls.find(it => it.context === context);
  // On Node 20 an async context slows every promise, so only a call that would not be seen gets one.
  if (!call || call === calls.at(-1)) return build();
  call.start = new (builtin('node:async_hooks').AsyncLocalStorage)();
  return call.start.run(true, build);
}

function addBinding(container: Bindable): ContextBinding {
  const calls: Call[] = [];
  container
    .bind(RunContext)
    .toDynamicValue(() => (calls.find(({ start }) => start?.getStore()) ?? calls.at(-1))?.context)
    .inTransientScope();
  const undo = (): unknown => {
    if (!container.isCurrentBound(RunContext)) return undefined;
    // Early versions of 7 can only unbind asynchronously.
    return container.unbindSync ? container.unbindSync(RunContext) : container.unbind(RunContext);
  };
  return { calls, undo };
}

function isBindable(container: object): container is Bindable {
  return ['isCurrentBound', 'bind', 'unbind'].every(method => method in container);
}
