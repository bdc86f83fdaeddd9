import { identifier, type LogEvent, type RunContext } from 'mainwire';
import type { Logger } from 'pino';
import { cli } from './cli.js';

export const Log = identifier<Logger>().named('log');

const loggers = new WeakMap<RunContext, Logger>();

/** JSON lines on stderr, because stdout is for results. */
export async function createLog(context: RunContext): Promise<Logger> {
  // Imported here, so that --help does not wait for it.
  const { pino } = await import('pino');
  const { logLevel } = cli.command('serve').parse(context.argv, context).options;
  const logger = pino({ level: logLevel }, context.stderr);
  loggers.set(context, logger);
  return logger;
}

/** The server's log tells the life of its run. The other commands have none, and tell a person what has gone wrong. */
export function logEvent({ context, level, message, error, ...fields }: LogEvent): void {
  const logger = loggers.get(context);
  if (logger) logger[level]({ ...fields, err: error }, message);
  else if (level === 'warn' || level === 'error') context.stderr.write(`${message}\n`);
}
