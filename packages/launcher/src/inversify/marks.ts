// What `bindTo` leaves in a container for whoever launches or inspects it. Each installed copy of mainwire can read it.
import { peek } from '@mainwire/entry-core';
import type { ServiceId } from '../ids/identifier.js';
import { RunContext } from '../ids/run-context.js';
import { targetOf } from '../ids/targets.js';
import type { Resolver, Work } from '../wiring/resolver.js';
import type { ScopeBinding, WiredBinding } from '../wiring/steps.js';

/** On the function that builds a service. It leads to the wiring's own binding. */
export const WIRED = Symbol.for('mainwire.wired');
/** Older copies mark only a scope, and with this. */
const SCOPE = Symbol.for('mainwire.scope');
/** The id of a container's `RunSlot`. It is bound only where there are scopes or lazy dependencies. */
export const RUN_SLOT = Symbol.for('mainwire.run-slot');
/** The name under which a wiring's services ask for a value that Inversify would await. */
export const AS_IT_IS = Symbol.for('mainwire.as-it-is');
/** On a test's copy of a container, whose parents are copies too, and so are the run's to release. */
export const IS_CLONE = Symbol.for('mainwire.clone');

/** A singleton that a run fills in, so that scopes and lazy dependencies join its lifecycle. */
export interface RunSlot {
  run?: Pick<Resolver, 'openLater'> & {
    callScope(scope: ScopeBinding, get: Resolver['get'], input: unknown, work: Work): Promise<unknown>;
  };
}

/** Is this id bound only so that mainwire can do its work? */
export function isOurs(id: ServiceId): boolean {
  return id === RUN_SLOT || id === RunContext || id !== targetOf(id);
}

export function wiredBindingOf(code: unknown): WiredBinding | undefined {
  return (peek(code, WIRED) ?? peek(code, SCOPE)) as WiredBinding | undefined;
}
