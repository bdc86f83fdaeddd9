import { hasMethods, warn } from '@mainwire/entry-core';
import type { AnyContainer, Backend, BackendOptions } from '../lifecycle/backend.js';
import { type Kind, parentChainOf, UNKNOWN_KIND } from '../other-containers/kinds.js';
import { otherServices } from '../other-containers/services.js';
import { bindContext } from './bind-context.js';

// Only Inversify 6 shows its `parent`.
const UNKNOWN_INVERSIFY: Kind = { ...UNKNOWN_KIND, parentsOf: parentChainOf };

// It has no `getAsync`, and its `resolve` builds a class whatever is bound to it. That is enough for some programs.
const INVERSIFY_5: Kind = {
  ...UNKNOWN_KIND,
  failureNote:
    'mainwire supports Inversify 6, 7 and 8, and this container is of version 5 or older. Upgrade Inversify.',
};

const warned = new WeakSet<object>();

/** For a container that binds as Inversify does, but has no adapter. `whyUnknown` is given for an Inversify that is not as its adapter expects. */
export function unsupportedBackend(
  container: AnyContainer,
  { releaseParents }: BackendOptions,
  whyUnknown?: string,
): Backend {
  const kind =
    whyUnknown !== undefined ? UNKNOWN_INVERSIFY : isInversify5(container) ? INVERSIFY_5 : UNKNOWN_KIND;
  return {
    open(_roots, context) {
      const services = otherServices(container, kind, context, releaseParents);
      return {
        ...services,
        close: bindContext(container, context),
        track() {
          if (whyUnknown !== undefined && !warned.has(container)) {
            warned.add(container);
            warn(
              context,
              `mainwire does not know this version of Inversify (${whyUnknown}). ` +
                "The container's own unbind will release the services, in no particular order.",
            );
          }
          return services.track();
        },
      };
    },
    graph: () => undefined,
  };
}

function isInversify5(container: object): boolean {
  return hasMethods(container, 'bind', 'applyMiddleware', 'unbindAll') && !hasMethods(container, 'getAsync');
}
