import { identifier, type RunContext } from 'mainwire';
import type { Logger } from 'pino';
import { cli } from './cli.js';

export const Log = identifier<Logger>().named('log');

/** JSON lines on stderr, because stdout is for results. */
export async function createLog(context: RunContext): Promise<Logger> {
  // Imported here, so that --help does not wait for it.
  const { pino } = await import('pino');
  return pino({ level: cli.command('serve').parse(context.argv, context).options.logLevel }, context.stderr);
}
