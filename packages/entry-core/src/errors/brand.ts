import type { ExitError } from './exit-error.js';

export const EXIT_ERROR = Symbol.for('mainwire.exit-error');

/** Unlike `instanceof`, this also knows the errors of another installed copy of mainwire. */
export function isExitError(error: unknown): error is ExitError {
  return error instanceof Object && EXIT_ERROR in error;
}
