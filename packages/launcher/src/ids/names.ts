import { describeValue } from '@mainwire/entry-core';
import type { ServiceId } from './identifier.js';

export const ANONYMOUS = '(anonymous class)';

export function nameOf(id: ServiceId): string {
  if (typeof id === 'function') return classNameOf(id) ?? ANONYMOUS;
  return typeof id === 'symbol' ? (id.description ?? 'Symbol()') : id;
}

/** `export default class {}` has the name "default", which tells nothing. */
export function classNameOf(type: { readonly name: string }): string | undefined {
  return type.name === '' || (type.name === 'default' && !isIdentifier(type)) ? undefined : type.name;
}

export function isServiceId(value: unknown): value is ServiceId {
  return typeof value === 'function' || typeof value === 'string' || typeof value === 'symbol';
}

export function assertServiceId(value: unknown, where: string): asserts value is ServiceId {
  if (isServiceId(value)) return;
  const hint = value === undefined ? ' A circular import can leave one undefined.' : '';
  throw new TypeError(
    `${where} must be an identifier, a class, a string or a symbol, not ${describeValue(value)}.${hint}`,
  );
}

/** Was it made by `identifier()`, of any copy of mainwire? */
export function isIdentifier(id: unknown): boolean {
  return typeof id === 'function' && Object.getOwnPropertyDescriptor(id, 'named')?.writable === false;
}

/** The entries of what should be a map from names to ids. Anything that is no such map has none. */
export function entriesOfIdMap(map: unknown): [string, unknown][] {
  return typeof map === 'object' && map !== null && !Array.isArray(map) ? Object.entries(map) : [];
}
