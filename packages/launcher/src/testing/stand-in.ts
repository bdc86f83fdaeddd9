import { problemsError } from '../graph/problems.js';
import type { ServiceId } from '../ids/identifier.js';
import { type Container, isInversify8 } from '../inversify/plugin.js';
import type { LoadedContainer } from '../launch/launcher.js';
import { bindAll, type BindTarget } from '../wiring/bind-all.js';
import { flatten, type HasSteps, isWiring, nothingToOverride, STEPS } from '../wiring/steps.js';
import { copyContainer, resolvableIn } from './copy-container.js';

/** The container that one test run uses in place of the program's. Throws if the overrides do not apply. */
export function standInFor(
  container: LoadedContainer,
  overrides: HasSteps,
  redirect: (original: Container, copy: Container) => void,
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
    expectBound(resolvableIn(container));
    const copy = copyContainer(container, ids);
    bindAll(bindings, copy as Container & BindTarget);
    redirect(container, copy);
    return copy;
  }

  if (ids.size > 0) throw new TypeError('Overrides need a wiring or a container of Inversify 8.');
  return container;
}
