import { AsyncLocalStorage } from 'node:async_hooks';
import { replaceMethod, SharedPatches } from '@mainwire/entry-core';
import type { Code, Container } from '../adapter.js';
import { unwrapThenable } from '../thenables.js';
import type { ContainerClones } from './container-clones.js';

type Methods = Record<string, Code>;

/** For the run that is executing: its copies, once it has them. */
const runs = new AsyncLocalStorage<{ clones?: ContainerClones } | undefined>();
const patches = new SharedPatches();

/**
 * A binding may use the original container through a closure, or make a child of it, and so build the very service
 * that the test replaced. Until `work` calls `end`, whatever it asks of a container of the clones goes to that container's
 * copy. What anybody else asks does not.
 */
export function withRedirects<T>(
  work: (redirect: (clones: ContainerClones) => void, end: () => void) => T,
): T {
  const run: { clones?: ContainerClones } = {};
  const undo: (() => void)[] = [];
  const redirect = (clones: ContainerClones): void => {
    run.clones = clones;
    const names = Object.getOwnPropertyNames(clones.prototype).filter(name => name !== 'constructor');
    // A spy on the container itself holds the method as it was before.
    const own = names.filter(name => Object.hasOwn(clones.original, name));
    undo.push(patch(clones.prototype, names), patch(clones.original, own));
  };
  const end = (): void => {
    for (const each of undo.splice(0)) each();
  };
  return runs.run(run, work, redirect, end);
}

/** Runs that overlap share a patch. Returns the function that gives up this run's share. */
function patch(target: object, names: string[]): () => void {
  return patches.join(target, () => {
    const undos = names.map(name => redirectMethod(target, name));
    return { undo: () => undos.forEach(undo => undo()) };
  }).leave;
}

function redirectMethod(target: object, name: string): () => void {
  const method = (target as Methods)[name] as Code;
  return replaceMethod(target, name, function (this: Container, ...args) {
    const clones = runs.getStore()?.clones;
    if (!clones) return method.apply(this, args);
    // To make a copy takes the real methods.
    const copy = runs.run(undefined, () => clones.copyOf(this)) as Methods | undefined;
    const result = copy ? copy[name]?.(...args) : method.apply(this, args);
    if (name === 'getAll' && Array.isArray(result)) return result.map(unwrapThenable);
    return name === 'get' ? unwrapThenable(result) : result;
  });
}
