import type { Problem } from '../graph/graph.js';
import { expectNoProblems } from '../graph/problems.js';
import type { ContainerClones } from '../inversify/copy/container-clones.js';
import { canBeCopied, clonesWith } from '../inversify/copy/with-fakes.js';
import type { LoadedContainer } from '../launch/load.js';
import { flatten } from '../wiring/flatten.js';
import { type HasSteps, isWiring, withOverride } from '../wiring/steps.js';

/** The container that one test run uses in place of the program's. Throws if the overrides do not apply. */
export function standInFor(
  container: LoadedContainer,
  overrides: HasSteps,
  redirect: (clones: ContainerClones) => void,
): LoadedContainer {
  const { bindings, problems } = flatten(overrides);
  expectNoProblems(problems);

  if (isWiring(container)) {
    const wiring = withOverride(container, overrides);
    // The program's own problems are the run's to report.
    const keyOf = ({ kind, path }: Problem): string => [kind, ...path].join();
    const own = new Set(flatten(container).problems.map(keyOf));
    expectNoProblems(flatten(wiring).problems.filter(problem => !own.has(keyOf(problem))));
    return wiring;
  }

  if (canBeCopied(container)) {
    const clones = clonesWith(container, bindings);
    redirect(clones);
    return clones.launched[0];
  }

  if (bindings.length > 0)
    throw new TypeError(
      'Overrides need a wiring or a container of Inversify 8, 7 or 6. mainwire cannot see into this one.',
    );
  return container;
}
