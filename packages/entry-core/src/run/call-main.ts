import { now } from '../base/timers.js';
import { STALLED } from './deadline.js';
import { NEVER_SETTLED } from './exit.js';
import type { StageResult } from './stage-result.js';
import type { RunState } from './run-state.js';
import { callMainOf, type Main } from './main.js';

/** Calls main and waits for it. After a stop, it waits only for a main that can hear. */
export async function callMain(state: RunState, main: Main): Promise<StageResult> {
  const { context, stop, report } = state;
  let mainFinished = false;
  let left = false;

  const call = async (): Promise<void> => {
    try {
      const result = await callMainOf(main, context.argv, context);
      if (left) return;
      mainFinished = true;
      if (typeof result === 'number') report.exitWith(result);
    } catch (error) {
      // A main that was left is bound to trip over the services released beneath it.
      if (left) return;
      mainFinished = !stop.caused(error);
      state.blame(error);
      if (report.failure !== undefined) state.workEndsFrom = now();
    }
  };

  const waited = await stop.stage(() => (stop.canHear ? state.stopTimeLeft() : 0)).wait(call());
  left = true;
  if (waited === 'stalled') {
    report.fail(
      NEVER_SETTLED,
      `main() never finished: ${STALLED}. To wait for a signal, await context.untilStopped().`,
    );
  } else if (waited === 'overran' && stop.canHear) {
    report.say(`main() did not return within the stopTimeout of ${state.settings.stopTimeout} ms.`);
  }
  return { mainFinished };
}
