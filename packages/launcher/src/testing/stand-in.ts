import { isThenable } from '@mainwire/entry-core';
import type { Problem } from '../graph/graph.js';
import { problemsError } from '../graph/problems.js';
import type { ServiceId } from '../ids/identifier.js';
import { itemsIdOf } from '../ids/targets.js';
import { adapterOf, checkedAdapterOf, isInversify } from '../inversify/adapter-of.js';
import { candidatesIn, type Container } from '../inversify/adapter.js';
import type { LoadedContainer } from '../launch/load.js';
import { type BindTarget, bindWiring } from '../inversify/bind-wiring.js';
import {
  bindsInside,
  byId,
  flatten,
  isOptionalIn,
  nothingToOverride,
  overridden,
} from '../wiring/flatten.js';
import { type HasSteps, isWiring, isWrap, type WiredBinding, withOverride } from '../wiring/steps.js';
import { wrapThenable } from '../inversify/thenables.js';
import { ContainerClones } from '../inversify/container-clones.js';

/** The container that one test run uses in place of the program's. Throws if the overrides do not apply. */
export function standInFor(
  container: LoadedContainer,
  overrides: HasSteps,
  redirect: (clones: ContainerClones) => void,
): LoadedContainer {
  const { bindings, problems } = flatten(overrides);
  expectNone(problems);

  if (isWiring(container)) {
    const wiring = withOverride(container, overrides);
    // The program's own problems are the run's to report.
    const keyOf = ({ kind, path }: Problem): string => [kind, ...path].join();
    const own = new Set(flatten(container).problems.map(keyOf));
    expectNone(flatten(wiring).problems.filter(problem => !own.has(keyOf(problem))));
    return wiring;
  }

  if (isInversify(container) && typeof checkedAdapterOf(container) === 'object') {
    const clones = clonesWith(container as Container, bindings);
    redirect(clones);
    return clones.launched[0];
  }

  if (bindings.length > 0)
    throw new TypeError(
      'Overrides need a wiring or a container of Inversify 8, 7 or 6. mainwire cannot see into this one.',
    );
  return container;
}

function clonesWith(container: Container, given: readonly WiredBinding[]): ContainerClones {
  const levels = adapterOf(container).levels();
  const wired = levels.flatMap(level => level.bindings()).flatMap(binding => binding.wired ?? []);
  const overrides = given.map(fake =>
    fake.kind === 'wrap' ? fake : { ...fake, id: innermostOf(fake.id, wired) },
  );
  const ids = [...byId(overrides).keys()];

  // A scope that binds one of the ids is replaced too, by itself with the fakes inside.
  const scopes = wired.filter(binding => binding.kind === 'scope');
  const changed = scopes.flatMap(scope => {
    const inside = overrides.filter(({ id }) => bindsInside(scope, id));
    return inside.length > 0 && !ids.includes(scope.id) ? [overridden(scope, inside)] : [];
  });
  const isOnlyScoped = (id: ServiceId): boolean =>
    scopes.some(scope => bindsInside(scope, id)) && candidatesIn(levels, id).length === 0;
  const fakes = [...overrides.filter(({ id }) => !isOnlyScoped(id)), ...changed];

  const thenables = fakes.filter(binding => binding.kind === 'value' && isThenable(binding.value));
  const replaced = new Set(fakes.flatMap(({ id }) => [id, itemsIdOf(id) ?? id]));
  const clones = new ContainerClones(container, replaced, new Set(thenables.map(({ id }) => id)));
  expectNone(
    ids
      .filter(id => !isOnlyScoped(id) && !itemsIdOf(id) && !clones.resolves(id) && !isOptionalIn(wired, id))
      .map(nothingToOverride),
  );

  const copies = clones.launched.map(copy => copy as Container & BindTarget);
  const isBound = (id: ServiceId): boolean => copies.some(copy => copy.isCurrentBound(id));
  const target: BindTarget = {
    bind: id => (clones.homeOf(id) as Container & BindTarget).bind(id),
    isBound,
    isCurrentBound: isBound,
  };
  bindWiring(
    fakes.map(it => (it.kind === 'value' ? { ...it, value: wrapThenable(it.value) } : it)),
    target,
  );
  return clones;
}

/** An override replaces what is inside the wraps. */
function innermostOf(id: ServiceId, wired: readonly WiredBinding[]): ServiceId {
  const wrap = wired.find(binding => binding.id === id && isWrap(binding));
  return wrap ? innermostOf(wrap.dependencies[0] as ServiceId, wired) : id;
}

function expectNone(mistakes: readonly Problem[]): void {
  if (mistakes.length > 0) throw problemsError(mistakes);
}
