import { acrossCopies } from '@mainwire/entry-core';
import { RunContext } from '../ids/run-context.js';

/** The part of the API that Inversify 6, 7 and 8 have in common. */
interface Bindable {
  isCurrentBound(id: unknown): boolean;
  bind(id: unknown): { toDynamicValue(build: () => unknown): { inTransientScope(): unknown } };
  unbind(id: unknown): unknown;
  unbindSync?(id: unknown): void;
}

// Calls may overlap on one container. The last in the list is the one that new services see.
const contextsOf = acrossCopies('container-contexts', new WeakMap<object, { context: RunContext }[]>());

/** Binds `RunContext`, unless the user has. Returns the function that undoes it. */
export function bindContext(container: object, context: RunContext): () => unknown {
  if (!isBindable(container)) return () => undefined;
  const calls = contextsOf.get(container) ?? [];
  contextsOf.set(container, calls);

  if (calls.length === 0) {
    if (container.isCurrentBound(RunContext)) return () => undefined;
    container
      .bind(RunContext)
      .toDynamicValue(() => calls.at(-1)?.context)
      .inTransientScope();
  }
  const call = { context };
  calls.push(call);

  return () => {
    calls.splice(calls.indexOf(call), 1);
    if (calls.length > 0 || !container.isCurrentBound(RunContext)) return undefined;
    // Early versions of 7 can only unbind asynchronously.
    return container.unbindSync ? container.unbindSync(RunContext) : container.unbind(RunContext);
  };
}

/** From here on, new services see this context only if the container has no other. */
export function yieldContext(container: object, context: RunContext): void {
  const calls = contextsOf.get(container) ?? [];
  const index = calls.findIndex(call => call.context === context);
  if (index > 0) calls.unshift(...calls.splice(index, 1));
}

function isBindable(container: object): container is Bindable {
  return ['isCurrentBound', 'bind', 'unbind'].every(method => method in container);
}
