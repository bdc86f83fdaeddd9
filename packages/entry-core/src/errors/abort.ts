import { peek } from '../base/look.js';
import { causesOf } from './describe.js';

/** Is this error only a way of obeying a signal that has aborted with `reason`? */
export function obeysAbort(error: unknown, reason: unknown): boolean {
  return peek(error, 'name') === 'AbortError' || causesOf(error).includes(reason);
}
