import type { ServiceId } from '../ids/identifier.js';
import { isLazy, mayBeUnbound, targetOf } from '../ids/targets.js';
import { type Binding, candidatesIn, type Constraints, type Injection, type Level } from './adapter.js';

/** One service that is asked for, and by whom. */
export class Request implements Constraints {
  readonly serviceIdentifier: ServiceId;
  readonly name: PropertyKey | undefined;
  readonly tags: ReadonlyMap<PropertyKey, unknown>;
  readonly injection: Injection;
  readonly requester: Binding | undefined;
  /** A constraint further down has looked at this request. */
  wasSeen = false;
  /** A constraint has looked above it, so its answer holds for this path alone. */
  wasClimbed = false;

  readonly #parent: Request | undefined;

  constructor(injection: Injection, parent?: Request, requester?: Binding) {
    this.serviceIdentifier = injection.id;
    this.injection = injection;
    this.name = injection.name;
    this.tags = injection.tags ?? new Map();
    this.requester = requester;
    this.#parent = parent;
  }

  getAncestor(): Request | undefined {
    this.wasClimbed = true;
    if (this.#parent) this.#parent.wasSeen = true;
    return this.#parent;
  }

  /** All bindings of the id, before their constraints are applied. */
  candidatesIn(levels: readonly Level[]): Binding[] {
    return candidatesIn(levels, this.serviceIdentifier, this.injection.isChained);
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
  below(binding: Binding, passesNameOn = true): Request[] {
    // The calls of a scope ask for these, each by a lookup of its own.
    if (binding.wired?.kind === 'scope') return binding.wired.dependencies.map(id => wiredRequest(id, true));

    const isAlias = binding.kind === 'alias' && passesNameOn;
    // The name and the tags are passed on, so the answer depends on them.
    if (isAlias) this.wasSeen = true;
    return binding.injections().map(injection => {
      if (injection.id !== targetOf(injection.id)) return wiredRequest(injection.id);
      return new Request(isAlias ? { ...this.injection, id: injection.id } : injection, this, binding);
    });
  }

  hasConstraintsOf({ name, tags }: Request): boolean {
    const sameTags =
      tags.size === this.tags.size && [...tags].every(([key, tag]) => this.tags.get(key) === tag);
    return name === this.name && sameTags;
  }
}

/** For a dependency as a wiring or a command writes it, which may be lazy or optional. */
export function wiredRequest(id: ServiceId, isLater = isLazy(id)): Request {
  const isOptional = mayBeUnbound(id);
  return new Request({ id: targetOf(id), isLazy: isLater, isOptional, isShownUnbound: isOptional });
}
