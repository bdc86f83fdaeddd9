import { builtin } from './builtin.js';
import { readEnv } from './permissions.js';

/** Prints under `NODE_DEBUG=mainwire`. */
export function debug(message: string): void {
  if (readEnv('NODE_DEBUG')) builtin('node:util').debuglog('mainwire')('%s', message);
}
