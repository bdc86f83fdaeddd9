import { isThenable } from '@mainwire/entry-core';
import { expectNoProblems } from '../../graph/problems.js';
import type { ServiceId } from '../../ids/identifier.js';
import { itemsIdOf } from '../../ids/targets.js';
import { bindsInside, byId, isOptionalIn, nothingToOverride, overridden } from '../../wiring/flatten.js';
import { isWrap, type WiredBinding } from '../../wiring/steps.js';
import { adapterOf, checkedAdapterOf, isInversify } from '../adapter-of.js';
import { candidatesIn, type Container } from '../adapter.js';
import { type BindTarget, bindWiring } from '../bind-wiring.js';
import { wrapThenable } from '../thenables.js';
import { ContainerClones } from './container-clones.js';

export function canBeCopied(container: object): container is Container {
  return isInversify(container) && typeof checkedAdapterOf(container) === 'object';
}

/** The copies of a container for one run, with these fakes bound. Throws if one of them replaces nothing. */
export function clonesWith(container: Container, given: readonly WiredBinding[]): ContainerClones {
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
  expectNoProblems(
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
