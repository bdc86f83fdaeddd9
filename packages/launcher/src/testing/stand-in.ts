import { isThenable } from '@mainwire/entry-core';
import type { Problem } from '../graph/graph.js';
import { problemsError } from '../graph/problems.js';
import type { ServiceId } from '../ids/identifier.js';
import { itemsIdOf } from '../ids/targets.js';
import { bindingsOf, lineageOf } from '../inversify/lineage.js';
import { type Container, internalsOf, isInversify8, ownBindings, scopeIn } from '../inversify/plugin.js';
import type { LoadedContainer } from '../launch/load.js';
import { bindAll, type BindTarget } from '../wiring/bind-all.js';
import { bindsInside, byId, flatten, nothingToOverride, overridden } from '../wiring/flatten.js';
import { type HasSteps, isWiring, type WiredBinding, withOverride } from '../wiring/steps.js';
import { veil } from '../wiring/veil.js';
import { Family } from './family.js';
import { unveilFor } from './unveil-for.js';

/** The container that one test run uses in place of the program's. Throws if the overrides do not apply. */
export function standInFor(
  container: LoadedContainer,
  overrides: HasSteps,
  redirect: (family: Family) => void,
): LoadedContainer {
  const { bindings, problems } = flatten(overrides);
  expectNone(problems);

  if (isWiring(container)) {
    const wiring = withOverride(container, overrides);
    // The program's own problems are the run's to report.
    const own = new Set(flatten(container).problems.map(({ message }) => message));
    expectNone(flatten(wiring).problems.filter(({ message }) => !own.has(message)));
    return wiring;
  }

  if (isInversify8(container)) {
    const family = familyWith(container, bindings);
    redirect(family);
    return family.launched[0];
  }

  if (bindings.length > 0) throw new TypeError('Overrides need a wiring or a container of Inversify 8.');
  return container;
}

function familyWith(container: Container, overrides: readonly WiredBinding[]): Family {
  const lineage = lineageOf(internalsOf(container).bindingService);
  const ids = [...byId(overrides).keys()];

  // A scope that binds one of the ids is replaced too, by itself with the fakes inside.
  const scopes = lineage.flatMap(ownBindings).flatMap(binding => scopeIn(binding) ?? []);
  const changed = scopes.flatMap(scope => {
    const inside = overrides.filter(({ id }) => bindsInside(scope, id));
    return inside.length > 0 && !ids.includes(scope.id) ? [overridden(scope, inside)] : [];
  });
  const isOnlyScoped = (id: ServiceId): boolean =>
    scopes.some(scope => bindsInside(scope, id)) && bindingsOf(lineage, id).length === 0;
  const fakes = [...overrides.filter(({ id }) => !isOnlyScoped(id)), ...changed];

  const hasThenables = fakes.some(binding => binding.kind === 'value' && isThenable(binding.value));
  const replaced = new Set(fakes.flatMap(({ id }) => [id, itemsIdOf(id) ?? id]));
  const family = new Family(container, replaced, hasThenables ? unveilFor : () => undefined);
  expectNone(
    ids.filter(id => !isOnlyScoped(id) && !itemsIdOf(id) && !family.resolves(id)).map(nothingToOverride),
  );

  const copies = family.launched.map(copy => copy as Container & BindTarget);
  const isBound = (id: ServiceId): boolean => copies.some(copy => copy.isCurrentBound(id));
  const target: BindTarget = {
    bind: id => (family.homeOf(id) as Container & BindTarget).bind(id),
    isBound,
    isCurrentBound: isBound,
  };
  bindAll(
    fakes.map(it => (it.kind === 'value' ? { ...it, value: veil(it.value) } : it)),
    target,
  );
  return family;
}

function expectNone(mistakes: readonly Problem[]): void {
  if (mistakes.length > 0) throw problemsError(mistakes);
}
