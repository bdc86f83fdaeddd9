import { NEVER_SETTLED } from './exit.js';
import type { Happened } from './happened.js';
import type { Life } from './life.js';
import { callMainOf, type Main } from './main.js';

/** Calls main and waits for it. After a stop, it waits only for a main that can hear. */
export async function callMain(life: Life, main: Main): Promise<Happened> {
  const { context, stop, report } = life;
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
      life.blame(error);
    }
  };

  const waited = await stop.stage(() => (stop.canHear ? life.stopTimeLeft() : 0)).wait(call());
  left = true;
  if (waited === 'stalled') {
    report.fail(
      NEVER_SETTLED,
      'main() never finished: its promise is pending, and the event loop has nothing left to do. ' +
        'To wait for a signal, await context.untilStopped().',
    );
  } else if (waited === 'overran' && stop.canHear) {
    report.say(`main() did not return within the stopTimeout of ${life.settings.stopTimeout} ms.`);
  }
  return { mainFinished };
}
