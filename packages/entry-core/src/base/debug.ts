import { builtin } from './builtin.js';

/** Prints under `NODE_DEBUG=mainwire`. */
export function debug(message: string): void {
  if (process.env.NODE_DEBUG) builtin('node:util').debuglog('mainwire')('%s', message);
}
