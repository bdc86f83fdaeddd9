import { NOTHING_OPEN, type RunContext } from '@mainwire/entry-core';
import { faultProblem, NOT_IN_CONTAINER, problemsError } from '../graph/problems.js';
import { nameOf } from '../ids/names.js';
import { methodOf } from '../dispose/disposer.js';
import { bindContext } from './bind-context.js';
import type { AnyContainer, Services } from '../lifecycle/backend.js';

/** Any other container, Inversify 6 and 7 among them. It releases its services in its own way. */
export function otherServices(container: AnyContainer, context: RunContext): Services {
  return {
    close: bindContext(container, context),

    async get(id) {
      try {
        return { value: await container.getAsync(id as never) };
      } catch (cause) {
        const { isBound } = container as { isBound?: (id: unknown) => boolean };
        if (isBound?.call(container, id) !== false) throw cause;
        throw problemsError([faultProblem(NOT_IN_CONTAINER, [nameOf(id)])], { cause });
      }
    },

    track() {
      const run = methodOf(container, 'unbindAllAsync', 'unbindAll', 'dispose');
      let pending = run ? [{ name: 'the container', run }] : [];
      return {
        ...NOTHING_OPEN,
        *releases() {
          yield* pending;
          pending = [];
        },
        unreleased: () => pending.map(({ name }) => name),
      };
    },
  };
}
