// The events that tell how long each service took.
import { msSince, now, type Release, type RunLink } from '@mainwire/entry-core';

export type Logger = NonNullable<RunLink['logger']>;

/** `began` is a reading of `now()`, if the beginning was seen. */
export function logTime(
  logger: Logger,
  type: 'opened' | 'released',
  name: string,
  began: number | undefined,
): void {
  const ms = began === undefined ? undefined : msSince(began);
  const message = `${type} ${name}${ms === undefined ? '' : ` in ${ms.toFixed(1)} ms`}`;
  logger.log({ type, level: 'debug', message, name, ...(ms !== undefined && { ms }) });
}

/** The steps of one service's release, which is logged once they have all succeeded. */
export function timedSteps(
  logger: Logger | undefined,
  name: string,
  runs: Release['run'][],
): Release['run'][] {
  if (!logger?.isTimed) return runs;
  let began: number | undefined;
  let succeeded = 0;
  return runs.map(run => async (...args) => {
    began ??= now();
    await run(...args);
    if (++succeeded === runs.length) logTime(logger, 'released', name, began);
  });
}
