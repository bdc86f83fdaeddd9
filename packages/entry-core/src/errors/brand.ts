import { declarerOf } from '../base/look.js';
import type { ExitError } from './exit-error.js';

export const EXIT_ERROR = Symbol.for('mainwire.exit-error');
const SELF_EXPLAINING = Symbol.for('mainwire.self-explaining');

/** Unlike `instanceof`, this also knows the errors of another installed copy of mainwire. */
export function isExitError(error: unknown): error is ExitError {
  return declarerOf(error, EXIT_ERROR) !== undefined;
}

/** Marks an error whose message says all. Its stack would show only mainwire's own frames, and is not printed. */
export function selfExplaining<E extends Error>(error: E): E {
  return Object.defineProperty(error, SELF_EXPLAINING, { value: true });
}

export function isSelfExplaining(error: unknown): error is Error {
  return declarerOf(error, SELF_EXPLAINING) !== undefined;
}
