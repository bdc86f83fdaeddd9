// Built as a file of its own, which `open` loads only if it is given overrides.
import type { Substitute } from '../launch/launched-session.js';
import type { HasSteps } from '../wiring/steps.js';
import { withRedirects } from '../inversify/copy/redirect.js';
import { standInFor } from './stand-in.js';

/** `work` gets the function that puts the overrides into a container, and the one to call once its services are released. */
export function withOverrides<T>(
  overrides: HasSteps,
  work: (substitute: Substitute, end: () => void) => T,
): T {
  return withRedirects((redirect, end) => work(container => standInFor(container, overrides, redirect), end));
}
