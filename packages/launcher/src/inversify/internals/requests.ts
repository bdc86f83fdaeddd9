import type { ServiceId } from '../../ids/identifier.js';
import { isLazy, targetOf } from '../../ids/targets.js';
import { bindingsOf, type ParentChain } from './parent-chain.js';
import { type Binding, classMetadataOf, type Constraints, type Injection, scopeIn } from './plugin.js';

/** One service that is asked for, and by whom. */
export class Request implements Constraints {
  readonly name: PropertyKey | undefined;
  readonly tags: ReadonlyMap<PropertyKey, unknown>;
  /** A constraint further down has looked at this request. */
  wasSeen = false;
  /** A constraint has looked above it, so its answer holds for this path alone. */
  wasClimbed = false;

  readonly serviceIdentifier: ServiceId;
  readonly injection: Injection;
  readonly #parent: Request | undefined;

  constructor(id: ServiceId, injection: Injection = {}, parent?: Request) {
    this.serviceIdentifier = id;
    this.injection = injection;
    this.name = injection.name;
    this.tags = injection.tags ?? new Map();
    this.#parent = parent;
  }

  getAncestor(): Request | undefined {
    this.wasClimbed = true;
    if (this.#parent) this.#parent.wasSeen = true;
    return this.#parent;
  }

  /** All bindings of the id, before their constraints are applied. */
  candidatesIn(parentChain: ParentChain): Binding[] {
    return bindingsOf(parentChain, this.serviceIdentifier, this.injection.chained);
  }

  /** What a binding that answers this declares that it needs. The lookups of a dynamic value are not declared. */
  below(binding: Binding): Request[] {
    if (binding.targetServiceIdentifier !== undefined) {
      // The name and the tags are passed on, so the answer depends on them.
      this.wasSeen = true;
      return [new Request(binding.targetServiceIdentifier, this.injection, this)];
    }
    // The calls of a scope ask for these, each by a lookup of its own.
    const scope = scopeIn(binding);
    if (scope) return scope.dependencies.map(id => new Request(targetOf(id), { isLazy: true }));
    const type = classMetadataOf(binding.implementationType);
    const injections = type
      ? [...type.constructorArguments, ...type.properties.values()]
      : binding.metadata?.arguments;
    return (injections ?? []).flatMap(injection => {
      const value = injection?.value;
      if (value === undefined) return [];
      const id = typeof value === 'object' ? value.unwrap() : value;
      return [isLazy(id) ? new Request(targetOf(id), { isLazy: true }) : new Request(id, injection, this)];
    });
  }

  hasConstraintsOf({ name, tags }: Request): boolean {
    const sameTags =
      tags.size === this.tags.size && [...tags].every(([key, tag]) => this.tags.get(key) === tag);
    return name === this.name && sameTags;
  }
}
