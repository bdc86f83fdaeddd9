import { declarerOf } from '@mainwire/entry-core';
import type { ServiceId } from '../../ids/identifier.js';
import { autobindScopeOf, hookChainOf, parentChainOf, refusedBinding } from './parent-chain.js';
import {
  type Binding,
  type BindingService,
  type Container,
  internalsOf,
  OWN_PARENTS,
  ownBindings,
  unwatched,
} from './plugin.js';
import { copyHooks } from './copy-hooks.js';

type ContainerClass = new (options: object) => Container;

interface Bindable {
  bind(id: unknown): { toDynamicValue(build: () => void): unknown };
}

/**
 * One run's copies of a container and of its relatives: parents, children, and whatever else has the same root. Each
 * has the bindings of its original, with nothing built, and is made when it is first used.
 */
export class ContainerClones {
  /** The copy of the launched container, then those of its parents. */
  readonly launched: readonly [Container, ...Container[]];
  /** Where Inversify's own methods are, which a subclass may have overridden. */
  readonly prototype: object;
  readonly original: Container;

  readonly #ofContainer = new WeakMap<Container, Container | undefined>();
  readonly #ofLevel = new WeakMap<BindingService, Container>();
  readonly #parentChain: BindingService[];
  readonly #replaced: ReadonlySet<ServiceId>;
  readonly #adapt: (binding: Binding) => void;

  /** The launched container and its parents lose the bindings of `replaced`. `adapt` may change each of the rest. */
  constructor(original: Container, replaced: ReadonlySet<ServiceId>, adapt: (binding: Binding) => void) {
    this.original = original;
    this.prototype = basePrototypeOf(original);
    this.#parentChain = parentChainOf(internalsOf(original).bindingService);
    this.#replaced = replaced;
    this.#adapt = adapt;

    const copy = this.copyOf(original) as Container;
    const parents = this.#parentChain.slice(1).flatMap(level => this.#ofLevel.get(level) ?? []);
    this.launched = [Object.assign(copy, { [OWN_PARENTS]: parents }), ...parents];
  }

  /** `undefined` for a container that is no relative. */
  copyOf(container: Container): Container | undefined {
    if (!this.#ofContainer.has(container)) this.#ofContainer.set(container, this.#copy(container));
    return this.#ofContainer.get(container);
  }

  /** The copy in which a fake reaches all that its original did: that of the highest container to bind the id. */
  homeOf(id: ServiceId): Container {
    const index = this.#parentChain.findLastIndex(level => level.getNonParentBindings(id) !== undefined);
    return this.launched.at(index) as Container;
  }

  /** Could the launched container resolve this id, by a binding or by autobind? */
  resolves(id: ServiceId): boolean {
    if (this.#parentChain.some(level => level.getNonParentBindings(id))) return true;
    return typeof id === 'function' && autobindScopeOf(this.#parentChain) !== undefined;
  }

  #copy(container: Container): Container | undefined {
    const from = internalsOf(container);
    const parentChain = parentChainOf(from.bindingService);
    if (parentChain.at(-1) !== this.#parentChain.at(-1)) return undefined;

    const hooks = {
      activationService: hookChainOf(from.activationService),
      deactivationService: hookChainOf(from.deactivationService),
    };
    const bind = (): unknown =>
      (container as Container & Bindable).bind(Symbol()).toDynamicValue(() => undefined);
    const ownScope = refusedBinding(parentChain, bind)?.scope;

    return parentChain.reduceRight<Container | undefined>((parent, level, index) => {
      const known = this.#ofLevel.get(level);
      if (known) return known;
      // A parent does not show its default scope, unless it autobinds.
      const autobindScope = autobindScopeOf(parentChain.slice(index));
      const defaultScope = index === 0 ? ownScope : (autobindScope ?? ownScope);
      const options = { parent, autobind: autobindScope !== undefined, defaultScope };
      const copy = new (this.prototype.constructor as ContainerClass)(options);
      const to = internalsOf(copy);
      const without = this.#parentChain.includes(level) ? this.#replaced : new Set<ServiceId>();

      for (const kind of ['activationService', 'deactivationService'] as const) {
        copyHooks(kind, hooks[kind].slice(index), to, parent && internalsOf(parent));
        for (const id of without) to[kind].removeAllByServiceId(id);
      }
      for (const binding of ownBindings(level)) {
        if (!without.has(binding.serviceIdentifier)) to.bindingService.set(this.#unbuilt(binding, copy));
      }
      this.#ofLevel.set(level, copy);
      return copy;
    }, undefined);
  }

  #unbuilt(binding: Binding, copy: Container): Binding {
    const fields = Object.entries(binding).map(([key, value]) => [key, unwatched<unknown>(value)]);
    const unbuilt = { ...Object.fromEntries(fields), cache: { isRight: false, value: undefined } } as Binding;
    // An injected container is the copy even outside the run's context. A subclass's instance cannot be copied.
    const isLaunched =
      binding.value === this.original && Object.getPrototypeOf(this.original) === this.prototype;
    if (
      isLaunched &&
      [...(this.#parentChain[0]?.getNonParentBindings(binding.serviceIdentifier) ?? [])].includes(binding)
    ) {
      unbuilt.value = copy;
    }
    this.#adapt(unbuilt);
    return unbuilt;
  }
}

function basePrototypeOf(container: Container): object {
  let prototype = Object.getPrototypeOf(container) as object;
  while (declarerOf(Object.getPrototypeOf(prototype), 'bind'))
    prototype = Object.getPrototypeOf(prototype) as object;
  return prototype;
}
