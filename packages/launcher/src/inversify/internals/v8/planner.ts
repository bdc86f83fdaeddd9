import type { Fault } from '../../../graph/graph.js';
import type { ServiceId } from '../../../ids/identifier.js';
import type { Binding, Class, Constraints, Injection } from '../../adapter.js';
import {
  undeclaredParameter,
  undeclaredProperty,
  undefinedId,
  unreadable,
} from '../../inspect/binding-faults.js';
import type { Autobound, Nesting, Planner, Reading } from '../../inspect/planner.js';
import type { Adapter8 } from './adapter.js';
import { autobindAt, autobindInChain } from './autobind.js';
import type { Binding8 } from './binding.js';
import { INCOMPLETE } from './injections.js';
import { classMetadataOf } from './shapes.js';
import { hasTrait } from './traits.js';

/** For Inversify 7 and 8. */
export class Planner8 implements Planner {
  readonly hasMiddleware = false;
  readonly #adapter: Adapter8;

  constructor(adapter: Adapter8) {
    this.#adapter = adapter;
  }

  read(binding: Binding8): Reading {
    const owner = binding.kind === 'class' ? (binding.code as Class) : binding.id;
    try {
      const injections = binding
        .injections()
        .map(it => ((it.id as unknown) === undefined ? { ...it, ifUnbound: undefinedId(owner) } : it));
      return { injections, fault: binding.kind === 'class' ? this.#faultOfClass(owner as Class) : undefined };
    } catch (error) {
      // The function of a LazyServiceIdentifier has thrown.
      return { injections: [], fault: unreadable(owner, error) };
    }
  }

  nestingOf({ kind }: Binding): Nesting {
    return kind === 'alias' && !hasTrait(this.#adapter.container, 'nestsAliases') ? 'inPlace' : 'below';
  }

  fits(binding: Binding, request: Constraints): boolean {
    return binding.fits(request);
  }

  constraintOf({ raw }: Binding8): object {
    return raw.isSatisfiedBy;
  }

  autobindFirst({ id, isChained = false }: Injection): Autobound | undefined {
    return autobindInChain(this.#adapter, id, isChained);
  }

  autobindLast(id: ServiceId): Autobound | undefined {
    return autobindAt(this.#adapter, id, 0);
  }

  passesOptionalOn(): boolean {
    return hasTrait(this.#adapter.container, 'passesOptionalOn');
  }

  allowsRepeatedId(): boolean {
    return hasTrait(this.#adapter.container, 'allowsRepeatedId');
  }

  /** `to()` throws for most of these, so mostly it is a class that is bound automatically. */
  #faultOfClass(type: Class): Fault | undefined {
    const { constructorArguments: parameters = [], properties = [] } = classMetadataOf(type) ?? {};
    for (let index = 0; index < Math.max(type.length, parameters.length); index++)
      if ((parameters[index]?.kind ?? INCOMPLETE) === INCOMPLETE) return undeclaredParameter(type, index);

    const [key] = [...properties].find(([, { kind, optional }]) => kind === INCOMPLETE && !optional) ?? [];
    if (key === undefined || hasTrait(this.#adapter.container, 'allowsIncompleteProperty')) return undefined;
    return undeclaredProperty(type, key);
  }
}
