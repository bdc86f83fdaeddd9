// A container keeps its parent and its options private. These functions learn them from what it does.
import { replaceMethod } from '@mainwire/entry-core';
import type { ServiceId } from '../../ids/identifier.js';
import type { Binding, BindingService, Hook, HookService } from './plugin.js';

/** The bindings of a container, then those of its parent, and so on. */
export type ParentChain = readonly BindingService[];

class Probe {}

export function parentChainOf(bindings: BindingService): BindingService[] {
  return askedInTurn(bindings, 'getById', -1);
}

export function hookChainOf(hooks: HookService): HookService[] {
  return askedInTurn(hooks, 'get', Probe);
}

/** The bindings of an id, before their constraints are applied. Unlike Inversify's lookup, it never autobinds. */
export function bindingsOf(parentChain: ParentChain, id: ServiceId, isChained = false): Binding[] {
  const levels = parentChain.map(level => [...(level.getNonParentBindings(id) ?? [])]);
  return isChained ? levels.flat() : (levels.find(level => level.length > 0) ?? []);
}

/** The scope in which a class that is not bound would be, or `undefined` without `autobind`. */
export function autobindScopeOf(parentChain: ParentChain): Binding['scope'] {
  return refusedBinding(parentChain, () => parentChain[0]?.get(Probe))?.scope;
}

/** The binding that `work` tries to add. It is not added. */
export function refusedBinding(parentChain: ParentChain, work: () => unknown): Binding | undefined {
  let refused: Binding | undefined;
  const refuse = (binding: unknown): never => {
    refused = binding as Binding;
    throw new Error('Refused.');
  };
  const undo = parentChain.map(level => replaceMethod(level, 'set', refuse));
  try {
    work();
  } catch (error) {
    if (!refused) throw error;
  } finally {
    for (const each of undo) each();
  }
  return refused;
}

/** Calls `before` ahead of each call of a method of this one object. */
export function watchMethod<T extends object>(target: T, name: keyof T & string, before: Hook): void {
  const method = target[name] as Hook;
  replaceMethod(target, name, (...args) => {
    before(...args);
    return method.apply(target, args);
  });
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
