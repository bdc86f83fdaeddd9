import type { ServiceId } from '../../../ids/identifier.js';
import type { Code } from '../../adapter.js';
import { ABOVE, FRONT, type HookService, type Services } from './shapes.js';

type Kind = 'activationService' | 'deactivationService';

/**
 * Gives a copy of a container the hooks of its original. They cannot be listed, only cloned, and a clone goes on
 * asking the original's parent. So the copy answers from a clone, with the parent's part replaced by its own parent's.
 */
export function copyHooks(
  kind: Kind,
  [original, above]: HookService[],
  to: Services,
  parent: Services | undefined,
): void {
  const answerFrom = (clone: HookService): HookService => ({
    get(id: ServiceId) {
      const all = [...(clone.get(id) ?? [])];
      const count = all.length - [...(above?.get(id) ?? [])].length;
      const inherited = [...(parent?.[kind].get(id) ?? [])];
      // A parent's activations come first, and its deactivations last.
      const hooks: Code[] =
        kind === 'activationService'
          ? [...inherited, ...all.slice(all.length - count)]
          : [...all.slice(0, count), ...inherited];
      return hooks.length > 0 ? hooks : undefined;
    },
    [ABOVE]: parent ? [parent[kind], ...(parent[kind][ABOVE] ?? [])] : [],
    add: (hook, relation) => clone.add(hook, relation),
    removeAllByModuleId: clone.removeAllByModuleId.bind(clone),
    removeAllByServiceId: clone.removeAllByServiceId.bind(clone),
    subscribeOnce: (...args) => clone.subscribeOnce?.(...args),
    clone: () => putInFront({} as HookService, clone.clone()),
  });
  const putInFront = (front: HookService, clone: HookService): HookService =>
    (clone[FRONT] = Object.assign(front, answerFrom(clone)));
  if (original) putInFront(to[kind], original.clone());
}
