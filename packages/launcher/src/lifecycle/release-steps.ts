import { type Release, type RunContext, runLinkOf } from '@mainwire/entry-core';
import type { DisposeContext } from '../dispose/context.js';
import { describeConnections } from '../dispose/open-connections.js';
import { dropConnections, serverOf } from '../dispose/servers.js';
import { describeCalls, isScope } from '../wiring/scope.js';
import type { InstanceStore } from './instance-store.js';
import type { Service } from './service.js';

/** What releases one service: its hooks, or else its value's disposer if it `isLast` to hand out that value. */
export function releaseStepsOf<S extends Service>(
  service: S,
  isLast: boolean,
  store: InstanceStore<S>,
  contexts: readonly RunContext[],
): Release[] {
  const { name, value } = service;
  const runs = store.hooksOf(service).map(
    (hook): Release['run'] =>
      (_ms, failed = false) =>
        hook({ failed }),
  );
  const dispose = isLast && runs.length === 0 && store.disposerOf(value, contexts);
  if (dispose)
    runs.push((idleTimeoutMs, hasFailed = false) =>
      dispose({ idleTimeoutMs, hasFailed, ...questionsTo(store, contexts[0]) }),
    );
  return runs.map(run => ({ name, run, ...drainOf(value) }));
}

/** A server and a scope wait for work in flight. */
function drainOf(value: unknown): Partial<Release> | undefined {
  const server = serverOf(value);
  if (server)
    return {
      kind: 'drain',
      describeOpen: () => describeConnections(server),
      abandon: () => dropConnections(server),
    };
  return isScope(value) ? { kind: 'drain', describeOpen: () => describeCalls(value) } : undefined;
}

function questionsTo<S extends Service>(
  store: InstanceStore<S>,
  context: RunContext | undefined,
): Omit<DisposeContext, 'idleTimeoutMs' | 'hasFailed'> {
  return {
    stopCause: () => runLinkOf(context)?.stopCause?.(),
    isService: value => store.servicesOf(value).length > 0 || store.isOuter(value),
    isOuter: value => store.isOuter(value),
    mayEnd: value => store.mayDispose(value),
  };
}
