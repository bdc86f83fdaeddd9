import { hasMethods, isObject, NOTHING_OPEN, peek, type RunContext } from '@mainwire/entry-core';
import { methodOf } from '../dispose/disposer.js';
import { faultProblem, NOT_IN_CONTAINER, problemsError } from '../graph/problems.js';
import type { ServiceId } from '../ids/identifier.js';
import { nameOf } from '../ids/names.js';
import type { AnyContainer, Backend, BackendOptions, Services } from '../lifecycle/backend.js';
import { bindContext } from './bind-context.js';

const warned = new WeakSet<object>();

/**
 * A container that mainwire cannot see into, and that releases its services in its own way. `whyUnknown` is given for an
 * Inversify that is not as its adapter expects.
 */
export function otherBackend(
  container: AnyContainer,
  _options: BackendOptions,
  whyUnknown?: string,
): Backend {
  return { open: (_roots, context) => otherServices(container, context, whyUnknown), graph: () => undefined };
}

function otherServices(container: AnyContainer, context: RunContext, whyUnknown?: string): Services {
  return {
    close: bindContext(container, context),

    get: ids => Promise.all(ids.map(id => getFrom(container, id))),

    track() {
      if (whyUnknown !== undefined && !warned.has(container)) {
        warned.add(container);
        context.stderr.write(
          `mainwire does not know this version of Inversify (${whyUnknown}). ` +
            "The container's own unbind will release the services, in no particular order.\n",
        );
      }
      const run = methodOf(disposalRootOf(container), 'unbindAllAsync', 'unbindAll', 'dispose');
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

async function getFrom(container: AnyContainer, id: ServiceId): Promise<{ value: unknown }> {
  if (!hasGetAsync(container)) return { value: await container.resolve(id as never) };
  try {
    return { value: await container.getAsync(id as never) };
  } catch (cause) {
    const { isBound } = container as { isBound?: (id: unknown) => boolean };
    if (isBound?.call(container, id) !== false) throw cause;
    throw problemsError([faultProblem(NOT_IN_CONTAINER, [nameOf(id)])], { cause });
  }
}

function hasGetAsync(container: AnyContainer): container is Extract<AnyContainer, { getAsync: unknown }> {
  return typeof peek(container, 'getAsync') === 'function';
}

/** In typed-inject each `provide…` makes a child, whose `dispose` leaves all that was provided before it alone. */
function disposalRootOf(container: object): object {
  const parent = hasMethods(container, 'provideClass', 'provideFactory') && peek(container, 'parent');
  return isObject(parent) ? disposalRootOf(parent) : container;
}
