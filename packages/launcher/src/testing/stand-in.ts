import { isThenable } from '@mainwire/entry-core';
import { problemsError } from '../graph/problems.js';
import type { ServiceId } from '../ids/identifier.js';
import { type Container, isInversify8 } from '../inversify/plugin.js';
import type { LoadedContainer } from '../launch/load.js';
import { bindAll, type BindTarget } from '../wiring/bind-all.js';
import { flatten, type HasSteps, isWiring, nothingToOverride, STEPS } from '../wiring/steps.js';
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
  const ids = new Set(bindings.map(({ id }) => id));
  const expectBound = (isBound: (id: ServiceId) => boolean): void => {
    const mistakes = [...problems, ...[...ids].filter(id => !isBound(id)).map(nothingToOverride)];
    if (mistakes.length > 0) throw problemsError(mistakes);
  };

  if (isWiring(container)) {
    const bound = new Set(flatten(container).bindings.map(({ id }) => id));
    expectBound(id => bound.has(id));
    return { [STEPS]: { step: { override: overrides }, before: container[STEPS] } };
  }

  if (isInversify8(container)) {
    const hasThenables = bindings.some(binding => binding.kind === 'value' && isThenable(binding.value));
    const family = new Family(container, ids, hasThenables ? unveilFor : () => undefined);
    expectBound(id => family.resolves(id));
    const fakes = bindings.map(it => (it.kind === 'value' ? { ...it, value: veil(it.value) } : it));
    bindAll(fakes, { bind: id => (family.homeOf(id) as Container & BindTarget).bind(id) });
    redirect(family);
    return family.launched[0];
  }

  if (ids.size > 0) throw new TypeError('Overrides need a wiring or a container of Inversify 8.');
  return container;
}
