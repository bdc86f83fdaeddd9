// What `bindTo` leaves in a container for whoever launches or inspects it. Each installed copy of mainwire can read it.
import type { Resolver, Work } from '../wiring/resolver.js';
import type { ScopeBinding } from '../wiring/steps.js';

/** On the function that builds a scope. It leads to its `ScopeBinding`. */
export const SCOPE = Symbol.for('mainwire.scope');
/** On the factory of a service that was bound with `{ release: false }`. */
export const BORROWED = Symbol.for('mainwire.borrowed');
/** The id of a container's `RunSlot`. It is bound only where there are scopes or lazy dependencies. */
export const RUN_SLOT = Symbol.for('mainwire.run-slot');

/** A singleton that a run fills in, so that scopes and lazy dependencies join its lifecycle. */
export interface RunSlot {
  run?: Pick<Resolver, 'openLater'> & {
    callScope(scope: ScopeBinding, get: Resolver['get'], input: unknown, work: Work): Promise<unknown>;
  };
}
