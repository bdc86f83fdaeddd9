import { builtin } from './builtin.js';
import { readEnv } from './permissions.js';
import { now } from './timers.js';

export function isDebugging(): boolean {
  return Boolean(readEnv('NODE_DEBUG')) && builtin('node:util').debuglog('mainwire').enabled;
}

/** Prints under `NODE_DEBUG=mainwire`. */
export function debug(message: string): void {
  if (isDebugging()) builtin('node:util').debuglog('mainwire')('%s', message);
}

/** `began` is a reading of `now()`. */
export function debugTime(what: string, began: number): void {
  debug(`${what} in ${(now() - began).toFixed(1)} ms`);
}
