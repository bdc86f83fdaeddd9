import { peek } from '../base/look.js';
import type { RunContext } from './main.js';
import type { StopCause } from './stop.js';

const RUN_LINK = Symbol.for('mainwire.run-link');

/** What a context leads to of its run, for mainwire's own use. */
export interface RunLink {
  readonly releaseTimeout: number;
  stopCause(): StopCause | undefined;
}

export function linkRun(context: RunContext, link: RunLink): void {
  Object.assign(context, { [RUN_LINK]: link });
}

/** `undefined` in a direct call, and for a context that was made by hand or by an older copy of mainwire. */
export function runLinkOf(context: RunContext | undefined): RunLink | undefined {
  return peek(context, RUN_LINK) as RunLink | undefined;
}
