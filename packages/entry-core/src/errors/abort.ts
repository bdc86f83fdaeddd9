import { declarerOf, peek } from '../base/look.js';
import { isReleaseError } from './brand.js';

// A getter may make a new error each time.
const MAX_ERRORS = 1000;

/** Is this error only a way of obeying a signal that has aborted with one of `reasons`? */
export function obeysAbort(error: unknown, reasons: readonly unknown[]): boolean {
  let count = 0;
  // A plain abort has no reason: that of a controller to which the program has passed the stop on, or that of a library
  // such as node-fetch. Inside an error of another kind, it may as well have been for a timeout.
  const obeys = (each: unknown, mayBePlain: boolean): boolean => {
    if (reasons.includes(each)) return true;
    if (++count > MAX_ERRORS || isReleaseError(each)) return false;
    const [parts, isAbort] = [partsOf(each), peek(each, 'name') === 'AbortError'];
    if (parts.length === 0) return mayBePlain && isAbort;
    return parts.every(part => obeys(part, mayBePlain && (isAbort || isGroup(each))));
  };
  return reasons.length > 0 && obeys(error, true);
}

/** The errors that this one stands for. */
function partsOf(error: unknown): unknown[] {
  const errors = peek(error, 'errors');
  if (Array.isArray(errors) && errors.length > 0) return errors;
  if (declarerOf(error, 'suppressed')) return [peek(error, 'error'), peek(error, 'suppressed')];
  const cause = peek(error, 'cause');
  return cause === undefined ? [] : [cause];
}

function isGroup(error: unknown): boolean {
  return declarerOf(error, 'errors') !== undefined || declarerOf(error, 'suppressed') !== undefined;
}
