import { AsyncLocalStorage } from 'node:async_hooks';
import type { Container } from '../inversify/plugin.js';
import { LOOKUP_METHODS } from '../inversify/tracker.js';

type Methods = Record<string, (...args: unknown[]) => unknown>;

/** For the run that is executing: the copy of each container. */
const copies = new AsyncLocalStorage<Map<Container, Container>>();
const patches = new WeakMap<Container, { runs: number; undo: () => void }>();

/**
 * A binding may use the original container through a closure, and so build the very service that the test replaced.
 * While `work` lasts, its lookups on a container given to `redirect` go to the copy. Nobody else's do.
 */
export async function withRedirects<T>(
  work: (redirect: (original: Container, copy: Container) => void) => Promise<T>,
): Promise<T> {
  const redirects = new Map<Container, Container>();
  try {
    return await copies.run(redirects, work, (original, copy) => {
      const patch = patches.get(original) ?? { runs: 0, undo: patchLookups(original) };
      patch.runs++;
      patches.set(original, patch);
      redirects.set(original, copy);
    });
  } finally {
    for (const original of redirects.keys()) {
      const patch = patches.get(original);
      if (!patch || --patch.runs > 0) continue;
      patch.undo();
      patches.delete(original);
    }
  }
}

function patchLookups(container: Container): () => void {
  const methods = container as unknown as Methods;
  const before = LOOKUP_METHODS.map(name => {
    const own = Object.getOwnPropertyDescriptor(container, name);
    const method = methods[name];
    methods[name] = (...args) => {
      const copy = copies.getStore()?.get(container) as Methods | undefined;
      return copy ? copy[name]?.(...args) : method?.apply(container, args);
    };
    return { name, own };
  });

  return () => {
    for (const { name, own } of before) {
      if (own) Object.defineProperty(container, name, own);
      else Reflect.deleteProperty(container, name);
    }
  };
}
