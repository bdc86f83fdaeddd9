import { peek } from '@mainwire/entry-core';
import type { ServiceId } from '../ids/identifier.js';
import { isLazy, mayBeUnbound, targetOf } from '../ids/targets.js';
import { type Binding, candidatesIn, type Constraints, type Injection, type Level } from './adapter.js';
import type { Nesting } from './inspect/planner.js';

/** One service that is asked for, and by whom. */
export class Request implements Constraints {
  /** As constraints see it. Behind an alias, that may be the id of the alias. */
  readonly serviceIdentifier: ServiceId;
  readonly name: PropertyKey | undefined;
  readonly tags: ReadonlyMap<PropertyKey, unknown>;
  readonly injection: Injection;
  readonly requester: Binding | undefined;
  answers: readonly Binding[] | undefined;
  /** A constraint further down has looked at this request. */
  wasSeen = false;
  /** A constraint has looked above it, so its answer holds for this path alone. */
  wasClimbed = false;

  readonly #parent: Request | undefined;
  /** To constraints, it is the same request as its parent. */
  readonly #isInPlace: boolean;

  constructor(injection: Injection, parent?: Request, requester?: Binding, isInPlace = false) {
    this.serviceIdentifier = parent && isInPlace ? parent.serviceIdentifier : injection.id;
    this.#isInPlace = isInPlace;
    this.injection = injection;
    this.name = injection.name;
    this.tags = injection.tags ?? new Map();
    this.requester = requester;
    this.#parent = parent;
  }

  getAncestor(): Request | undefined {
    this.wasClimbed = true;
    if (this.#parent) this.#parent.wasSeen = true;
    return this.#isInPlace ? this.#parent?.getAncestor() : this.#parent;
  }

  /** Is this id asked for further up too? Like a constraint that climbs, it ties the answers on the way to this path. */
  repeatsAnId(): boolean {
    for (let above = this.#parent; above; above = above.#parent) {
      if (above.injection.id === this.injection.id) return true;
      above.wasSeen = above.wasClimbed = true;
    }
    return false;
  }

  /** All bindings of the id, before their constraints are applied. */
  candidatesIn(levels: readonly Level[]): Binding[] {
    return candidatesIn(levels, this.injection.id, this.injection.isChained);
  }

  /** A user's constraint may count on more than is known here, such as an ancestor. Then it is taken to hold. */
  accepts(binding: Binding): boolean {
    try {
      return binding.fits(this);
    } catch {
      return true;
    }
  }

  /** What a binding that answers this declares that it needs. The lookups of a dynamic value are not declared. */
  below(binding: Binding, injections = binding.injections(), nesting: Nesting = 'below'): Request[] {
    // The calls of a scope ask for these, each by a lookup of its own.
    if (binding.wired?.kind === 'scope') return binding.wired.dependencies.map(id => wiredRequest(id, true));

    const isAlias = binding.kind === 'alias' && nesting !== 'apart';
    // The name and the tags are passed on, so the answer depends on them.
    if (isAlias) this.wasSeen = true;
    return injections.map(injection => {
      if (injection.id !== targetOf(injection.id)) return wiredRequest(injection.id);
      const { id, ifUnbound } = injection;
      const asked = isAlias ? { ...this.injection, id, ifUnbound } : injection;
      return new Request(asked, nesting === 'apart' ? undefined : this, binding, nesting === 'inPlace');
    });
  }

  /** Would a constraint that looks at the two, and no further up, see the same? */
  looksLike(other: Request): boolean {
    const { tags } = other;
    const sameTags =
      tags.size === this.tags.size && [...tags].every(([key, tag]) => this.tags.get(key) === tag);
    const theirs = other.#features();
    return sameTags && this.#features().every((feature, index) => feature === theirs[index]);
  }

  #features(): unknown[] {
    const { isOptional = false, isMultiple = false, isChained = false, target } = this.injection;
    const member = [peek(target, 'type'), peek(target, 'identifier')];
    return [
      this.serviceIdentifier,
      this.name,
      isOptional,
      isMultiple,
      isChained,
      this.answers?.[0],
      ...member,
    ];
  }
}

/** For a dependency as a wiring or a command writes it, which may be lazy or optional. */
export function wiredRequest(id: ServiceId, isLater = isLazy(id)): Request {
  const isOptional = mayBeUnbound(id);
  return new Request({ id: targetOf(id), isLazy: isLater, isOptional, isShownUnbound: isOptional });
}
