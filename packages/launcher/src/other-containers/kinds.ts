import { hasMethods, isObject, peek } from '@mainwire/entry-core';
import { methodOf } from '../dispose/disposer.js';

/** What mainwire knows of a kind of container that it cannot see into. */
export interface Kind {
  /** What a run disposes of: the container, or what stands for it. */
  ownerOf(container: object): object;
  /** The nearest first, or `undefined` if they cannot be found. */
  parentsOf(container: object): object[] | undefined;
  disposerOf(container: object): (() => unknown) | undefined;
  /** If it fails because it has been disposed, its error says so. */
  readonly saysDisposed: boolean;
  /** A line to print when a service cannot be built. */
  readonly failureNote?: string;
}

export const UNKNOWN_KIND: Kind = {
  ownerOf: container => container,
  parentsOf: () => undefined,
  disposerOf: container => methodOf(container, 'unbindAllAsync', 'unbindAll', 'dispose'),
  saysDisposed: false,
};

const AWILIX: Kind = {
  ...UNKNOWN_KIND,
  parentsOf(container) {
    // A scope lists itself, and then its parents, under a symbol that Awilix does not export.
    const key = Object.getOwnPropertySymbols(container).find(symbol => symbol.description === 'familyTree');
    const family = key && peek(container, key);
    return Array.isArray(family) && family[0] === container ? family.slice(1).filter(isObject) : undefined;
  },
  // `DisposalMode.SERIAL`: one at a time, the last built first, whatever fails. Before 14, `dispose` ignores its argument.
  disposerOf: container => () =>
    (container as { dispose(options: object): unknown }).dispose({ mode: 'SERIAL' }),
  saysDisposed: true,
};

const TSYRINGE: Kind = {
  ...UNKNOWN_KIND,
  parentsOf: parentChainOf,
  // A second `dispose` would dispose of each service again.
  disposerOf: container =>
    peek(container, 'disposed') === true ? undefined : methodOf(container, 'dispose'),
  saysDisposed: true,
};

const TYPED_INJECT: Kind = {
  ...UNKNOWN_KIND,
  // Each `provide…` makes a child, whose `dispose` leaves all that was provided before it alone.
  ownerOf: container => parentChainOf(container)?.at(-1) ?? container,
  // The root disposes of all its children.
  parentsOf: () => [],
  saysDisposed: true,
};

export function kindOf(container: object): Kind {
  if (hasMethods(container, 'createScope', 'loadModules', 'dispose')) return AWILIX;
  if (hasMethods(container, 'createChildContainer', 'registerSingleton', 'clearInstances')) return TSYRINGE;
  return hasMethods(container, 'provideClass', 'provideFactory') ? TYPED_INJECT : UNKNOWN_KIND;
}

/** For a container that has a `parent` field, if only an empty one. */
export function parentChainOf(container: object): object[] | undefined {
  if (!('parent' in container)) return undefined;
  const parent = peek(container, 'parent');
  return isObject(parent) ? [parent, ...(parentChainOf(parent) ?? [])] : [];
}
