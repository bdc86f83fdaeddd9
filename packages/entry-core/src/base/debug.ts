import { builtin } from './builtin.js';
import { readEnv } from './permissions.js';

export function isDebugging(): boolean {
  return Boolean(readEnv('NODE_DEBUG')) && builtin('node:util').debuglog('mainwire').enabled;
}

/** Prints under `NODE_DEBUG=mainwire`. */
export function debug(message: string): void {
  if (isDebugging()) builtin('node:util').debuglog('mainwire')('%s', message);
}
