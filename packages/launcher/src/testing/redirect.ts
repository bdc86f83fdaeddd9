import { AsyncLocalStorage } from 'node:async_hooks';
import { replaceMethod } from '../inversify/lineage.js';
import type { Container, Hook } from '../inversify/plugin.js';
import { unveil } from '../wiring/veil.js';
import type { Family } from './family.js';

type Methods = Record<string, Hook>;

/** For the run that is executing: its copies, once it has them. */
const runs = new AsyncLocalStorage<{ family?: Family } | undefined>();
const patches = new WeakMap<object, { runs: number; undo: (() => void)[] }>();

/**
 * A binding may use the original container through a closure, or make a child of it, and so build the very service
 * that the test replaced. While `work` lasts, whatever it asks of a container of the family goes to that container's
 * copy. What anybody else asks does not.
 */
export async function withRedirects<T>(work: (redirect: (family: Family) => void) => Promise<T>): Promise<T> {
  const run: { family?: Family } = {};
  const undo: (() => void)[] = [];
  try {
    return await runs.run(run, work, family => {
      run.family = family;
      const names = Object.getOwnPropertyNames(family.prototype).filter(name => name !== 'constructor');
      // A spy on the container itself holds the method as it was before.
      const own = names.filter(name => Object.hasOwn(family.original, name));
      undo.push(patch(family.prototype, names), patch(family.original, own));
    });
  } finally {
    for (const each of undo) each();
  }
}

/** Runs that overlap share a patch. Returns the function that gives up this run's share. */
function patch(target: object, names: string[]): () => void {
  const state = patches.get(target) ?? { runs: 0, undo: names.map(name => redirectMethod(target, name)) };
  state.runs++;
  patches.set(target, state);
  return () => {
    if (--state.runs > 0) return;
    patches.delete(target);
    for (const each of state.undo) each();
  };
}

function redirectMethod(target: object, name: string): () => void {
  const method = (target as Methods)[name] as Hook;
  return replaceMethod(target, name, function (this: Container, ...args) {
    const family = runs.getStore()?.family;
    if (!family) return method.apply(this, args);
    // To make a copy takes the real methods.
    const copy = runs.run(undefined, () => family.copyOf(this)) as Methods | undefined;
    const result = copy ? copy[name]?.(...args) : method.apply(this, args);
    return name === 'get' ? unveil(result) : result;
  });
}
