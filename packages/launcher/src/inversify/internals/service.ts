import { peek } from '@mainwire/entry-core';
import { nameOf } from '../../ids/names.js';
import type { Hook, Service } from '../../lifecycle/service.js';
import { BORROWED } from '../marks.js';
import { type Binding, classMetadataOf, type Internals, unwatched } from './plugin.js';

/** What is known of one binding. `snapshot()` clones bindings, so this outlives the object that it began with. */
export class ContainerService implements Service {
  /** A singleton's, once it is ready. */
  value: unknown;
  /** It was built before anything watched. */
  wasBuiltUnseen = false;
  /** What its code has asked the container for. */
  readonly lookups = new Set<ContainerService>();
  /** What its declared dependencies were bound to. Until the container changes, they can be looked up instead. */
  injected: ContainerService[] | undefined;
  /** It was unbound, for which Inversify has called its hooks, and then `restore()` brought it back. */
  wasDeactivated = false;
  /** When its own code began to run, under `NODE_DEBUG=mainwire`. */
  began: number | undefined;
  binding: Binding;

  readonly #container: Internals;

  constructor(binding: Binding, container: Internals) {
    this.binding = binding;
    this.#container = container;
  }

  get name(): string {
    return nameOf(this.binding.serviceIdentifier);
  }

  get isBorrowed(): boolean {
    return this.binding.type === 'ConstantValue' || peek(unwatched(this.binding.factory), BORROWED) === true;
  }

  /** In Inversify's order: the container's hooks, the binding's, then the class's. */
  hooks(): Hook[] {
    const { binding, value } = this;
    const instance = value as Record<PropertyKey, (() => unknown) | undefined>;
    const given = [...(this.#container.deactivationService.get(binding.serviceIdentifier) ?? [])];
    if (binding.onDeactivation) given.push(binding.onDeactivation);
    const methods = [...(classMetadataOf(binding.implementationType)?.lifecycle.preDestroyMethodNames ?? [])];
    const hooks = [
      ...given.map(hook => () => hook(value)),
      ...methods.map(method => () => instance[method]?.()),
    ];
    return this.wasDeactivated && hooks.length > 0 ? [() => undefined] : hooks;
  }
}
