import { nextTurn } from '../base/timers.js';
import type { Waited } from './deadline.js';
import { NEVER_SETTLED } from './exit.js';
import type { Happened } from './happened.js';
import type { Life } from './life.js';
import type { Main } from './main.js';

export interface Started extends Happened {
  /** Absent if the start failed, or if a stop was asked for meanwhile. */
  readonly main?: Main;
}

/** Resolves the `Main`. */
export async function start(life: Life, hasServices: boolean): Promise<Started> {
  const { session, stop } = life;
  let result: { main: Main } | { error: unknown } | undefined;

  const resolve = async (): Promise<void> => {
    try {
      result = { main: await session.resolve() };
      // A signal that came during synchronous start-up is delivered only once the loop has polled.
      if (hasServices) await nextTurn().then(nextTurn);
    } catch (error) {
      result = { error };
    }
  };

  const waited = await stop.timedStage(life.settings.startTimeout, life.stopTimeLeft).wait(resolve());
  if (!result) return giveUp(life, waited, stop.cause ? 'stopTimeout' : 'startTimeout');
  if ('error' in result) return windUpFailedStart(life, result.error);
  return stop.cause ? {} : result;
}

/** Gives the services that are still opening `stopTimeout` to get there, so that they can be released. */
async function windUpFailedStart(life: Life, error: unknown): Promise<Happened> {
  const { session, stop, settings } = life;
  const mainFinished = !stop.caused(error);
  life.blame(error);
  reportFailures(life);
  stop.abort('failed start');

  const waited = await stop.timedStage(settings.stopTimeout, life.stopTimeLeft).wait(session.settle());
  if (waited !== 'done') return { mainFinished, ...giveUp(life, waited, 'stopTimeout') };
  reportFailures(life);
  return { mainFinished };
}

function giveUp(life: Life, waited: Waited, limit: 'startTimeout' | 'stopTimeout'): Happened {
  const { session, report, settings } = life;
  reportFailures(life);
  const opening = session.opening();
  const what = `Start-up did not finish${opening.length > 0 ? ` (still opening: ${opening.join(', ')})` : ''}`;
  if (waited === 'stalled') report.fail(NEVER_SETTLED, `${what}, and the event loop has nothing left to do.`);
  else report.say(`${what} within the ${limit} of ${settings[limit]} ms.`);
  // After a stop, the code is the stop's.
  if (limit === 'startTimeout') report.failure ??= 1;
  life.stop.abort('failed start');
  return { abandonedWork: true };
}

function reportFailures(life: Life): void {
  for (const { error } of life.session.failures?.() ?? []) life.blame(error);
}
