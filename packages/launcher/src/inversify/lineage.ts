// A container keeps its parent and its options private. These functions learn them from what it does.
import type { ServiceId } from '../ids/identifier.js';
import type { Binding, BindingService, Hook, HookService } from './plugin.js';

/** The bindings of a container, then those of its parent, and so on. */
export type Lineage = readonly BindingService[];

class Probe {}

export function lineageOf(bindings: BindingService): BindingService[] {
  return askedInTurn(bindings, 'getById', -1);
}

export function hookLineageOf(hooks: HookService): HookService[] {
  return askedInTurn(hooks, 'get', Probe);
}

/** The bindings of an id, before their constraints are applied. Unlike Inversify's lookup, it never autobinds. */
export function bindingsOf(lineage: Lineage, id: ServiceId, isChained = false): Binding[] {
  const levels = lineage.map(level => [...(level.getNonParentBindings(id) ?? [])]);
  return isChained ? levels.flat() : (levels.find(level => level.length > 0) ?? []);
}

/** The scope in which a class that is not bound would be, or `undefined` without `autobind`. */
export function autobindScopeOf(lineage: Lineage): Binding['scope'] {
  return refusedBinding(lineage, () => lineage[0]?.get(Probe))?.scope;
}

/** The binding that `work` tries to add. It is not added. */
export function refusedBinding(lineage: Lineage, work: () => unknown): Binding | undefined {
  let refused: Binding | undefined;
  const refuse = (binding: unknown): never => {
    refused = binding as Binding;
    throw new Error('Refused.');
  };
  const undo = lineage.map(level => replaceMethod(level, 'set', refuse));
  try {
    work();
  } catch (error) {
    if (!refused) throw error;
  } finally {
    for (const each of undo) each();
  }
  return refused;
}

/** Returns the function that puts back what was there. */
export function replaceMethod(target: object, name: string, method: Hook): () => void {
  const own = Object.getOwnPropertyDescriptor(target, name);
  Object.defineProperty(target, name, { writable: true, configurable: true, ...own, value: method });
  return () => (own ? Object.defineProperty(target, name, own) : Reflect.deleteProperty(target, name));
}

/** Calls `before` ahead of each call of a method of this one object. */
export function watchMethod<T extends object>(target: T, name: keyof T & string, before: Hook): void {
  const method = target[name] as Hook;
  replaceMethod(target, name, (...args) => (before(...args), method.apply(target, args)));
}

// A service that does not have the answer passes the question to its parent's.
function askedInTurn<Service extends object>(service: Service, name: string, question: unknown): Service[] {
  const prototype = Object.getPrototypeOf(service) as Record<string, Hook>;
  const method = prototype[name] as Hook;
  const asked = new Set([service]);
  const undo = replaceMethod(prototype, name, function (this: Service, ...args) {
    asked.add(this);
    return method.apply(this, args);
  });
  try {
    method.call(service, question);
  } finally {
    undo();
  }
  return [...asked];
}
