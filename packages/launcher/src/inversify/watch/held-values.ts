import { isObject } from '@mainwire/entry-core';
import { withItems } from '../../ids/targets.js';
import type { Binding } from '../adapter.js';
import { unwrapThenable } from '../thenables.js';

/** Finds the bindings that hold an object, in a time that does not depend on how many bindings there are. */
export class HeldValues {
  readonly #holders = new Map<unknown, Set<Binding>>();
  readonly #values = new Map<Binding, unknown[]>();
  /** They are read at the next question. Inversify 6 adds a binding before it has its value. */
  readonly #unread = new Set<Binding>();

  holdersOf(value: unknown): Binding[] {
    for (const binding of this.#unread) this.#read(binding);
    this.#unread.clear();
    return [...(this.#holders.get(value) ?? [])];
  }

  /** The binding is new, or holds something else now. */
  update(binding: Binding): void {
    this.delete(binding);
    this.#unread.add(binding);
  }

  delete(binding: Binding): void {
    for (const value of this.#values.get(binding) ?? []) {
      const holders = this.#holders.get(value);
      holders?.delete(binding);
      if (holders?.size === 0) this.#holders.delete(value);
    }
    this.#values.delete(binding);
    this.#unread.delete(binding);
  }

  #read(binding: Binding): void {
    const values = binding
      .held()
      .flatMap(value => withItems(binding.id, unwrapThenable(value)))
      .filter(isObject);
    this.#values.set(binding, values);
    for (const value of values)
      this.#holders.set(value, (this.#holders.get(value) ?? new Set()).add(binding));
  }
}
