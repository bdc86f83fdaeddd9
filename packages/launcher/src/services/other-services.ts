import type { RunContext } from '@mainwire/entry-core';
import { problem, problemsError } from '../graph/problems.js';
import { nameOf } from '../ids/names.js';
import { bindContext } from './bind-context.js';
import { disposerOf } from './disposer.js';
import { type AnyContainer, NOTHING_OPEN, type Services } from './services.js';

/** Any other container, Inversify 6 and 7 among them. It releases its services in its own way. */
export function otherServices(container: AnyContainer, context: RunContext): Services {
  return {
    close: bindContext(container, context),

    async get(id) {
      try {
        return await container.getAsync(id as never);
      } catch (cause) {
        const { isBound } = container as { isBound?: (id: unknown) => boolean };
        if (isBound?.call(container, id) !== false) throw cause;
        const name = nameOf(id);
        const unbound = problem(
          'missing',
          [name],
          `nothing is bound to "${name}".`,
          'Bind it with container.bind().',
        );
        throw problemsError([unbound], { cause });
      }
    },

    track() {
      const run = disposerOf(container, 'unbindAllAsync', 'unbindAll', 'dispose');
      return { ...NOTHING_OPEN, releases: () => (run ? [{ name: 'the container', run }] : []) };
    },
  };
}
