import { declarerOf, peek } from '../base/look.js';
import { isReleaseError } from './brand.js';

// A getter may make a new error each time.
const MAX_ERRORS = 1000;

/** Is this error only a way of obeying a signal that has aborted with one of `reasons`? */
export function obeysAbort(error: unknown, reasons: readonly unknown[]): boolean {
  // Some libraries, such as node-fetch, reject with an AbortError of their own and leave the reason out.
  const isBareAbort = (each: unknown): boolean =>
    peek(each, 'name') === 'AbortError' && !partsOf(each).length;
  let count = 0;
  const obeys = (each: unknown, mayBeBare: boolean): boolean => {
    if (reasons.includes(each) || (mayBeBare && isBareAbort(each))) return true;
    if (++count > MAX_ERRORS || isReleaseError(each)) return false;
    const parts = partsOf(each);
    return parts.length > 0 && parts.every(part => obeys(part, mayBeBare && isGroup(each)));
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
