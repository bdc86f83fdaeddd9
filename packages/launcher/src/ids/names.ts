import { describeValue } from '@mainwire/entry-core';
import type { ServiceId } from './identifier.js';

export function nameOf(id: ServiceId): string {
  if (typeof id === 'function') return id.name || '(anonymous class)';
  return typeof id === 'symbol' ? (id.description ?? 'Symbol()') : id;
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
