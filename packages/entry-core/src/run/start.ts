import type { Main } from '../main.js';
import type { Life } from './life.js';
import { nextTurn } from './timers.js';

// Node's own code for a top-level await that never settles.
const NEVER_SETTLED = 13;

/** Gives no `Main` if resolution failed, or if a stop was asked for meanwhile. */
export async function resolveMain(life: Life, hasServices: boolean): Promise<Main | undefined> {
  const { session, stop, report } = life;
  let main: Main | undefined;

  const resolve = async (): Promise<void> => {
    try {
      main = await session.resolve();
      // A signal that came during synchronous start-up is delivered only once the loop has polled.
      if (hasServices) await nextTurn().then(nextTurn);
    } catch (error) {
      reportError(life, error);
      stop.abort('failed start');
      await session.settle();
    }
  };

  const waited = await stop.stage(life.stopTimeLeft).wait(resolve());
  if (waited === 'done') return stop.cause ? undefined : main;

  const opening = session.opening();
  const what = `Start-up did not finish${opening.length > 0 ? ` (still opening: ${opening.join(', ')})` : ''}`;
  if (waited === 'stalled') report.fail(NEVER_SETTLED, `${what}, and the event loop has nothing left to do.`);
  else report.say(`${what} within the stopTimeout of ${life.settings.stopTimeout} ms.`);
  life.abandonedWork = true;
  return undefined;
}

/** Calls main and waits for it. After a stop, it waits only for a main that can hear. */
export async function callMain(life: Life, main: Main): Promise<void> {
  const { context, session, stop, report } = life;
  let left = false;

  const call = async (): Promise<void> => {
    try {
      const result = await main.main(context.argv, context);
      if (left) return;
      life.mainFinished = true;
      if (typeof result === 'number') report.exitWith(result);
    } catch (error) {
      // A main that was left is bound to trip over the services released beneath it.
      if (!left) reportError(life, error);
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

  // Main may have asked for a service without awaiting it.
  if ((await stop.stage(life.stopTimeLeft).wait(session.settle())) !== 'done') {
    for (const name of session.opening()) {
      life.releaseFailed = life.abandonedWork = true;
      report.say(`Could not release ${name}: it never finished opening.`);
    }
  }
}

function reportError(life: Life, error: unknown): void {
  if (life.stop.caused(error)) return;
  life.mainFinished = true;
  life.report.thrown(error, 1);
}
