import { declarerOf, isThenable, peek } from '@mainwire/entry-core';

const VEILED = Symbol.for('mainwire.veiled');

/** Inversify awaits whatever has a `then`. Such a value passes through a container in this view, which has none. */
export function veil(value: unknown): unknown {
  return isThenable(value) ? Object.create(value, { then: {}, [VEILED]: { value } }) : value;
}

export function unveil(value: unknown): unknown {
  return declarerOf(value, VEILED) ? peek(value, VEILED) : value;
}
