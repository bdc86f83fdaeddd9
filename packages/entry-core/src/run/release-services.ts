import { debugTime } from '../base/debug.js';
import { now } from '../base/timers.js';
import { describeError } from '../errors/describe.js';
import type { StageResult } from './stage-result.js';
import type { RunState } from './run-state.js';
import type { Release } from './program.js';

// One release that hangs must not cost the others their chance, yet the whole must stay inside Docker's 10 s.
const LAST_CHANCE_MS = 500;

/** Releases one service at a time, whatever fails. */
export async function releaseServices(state: RunState): Promise<StageResult> {
  const { session, stop, report } = state;
  const { releaseTimeout } = state.settings;
  const happened = { releasedServices: false, releaseFailed: false, abandonedWork: false };

  // Not through `onError`: the logger that it uses may be among the services already released.
  const fail = ({ name }: Release, why: string, options?: ErrorOptions): void => {
    const error = new Error(`Could not release ${name}: ${why}`, options);
    happened.releaseFailed = true;
    report.errors.add(error);
    report.say(error.message);
  };
  const attempt = async (release: Release): Promise<void> => {
    const began = now();
    try {
      await release.run(releaseTimeout);
      debugTime(`released ${release.name}`, began);
    } catch (cause) {
      // A stream fails its release with the error that broke it, which main may have thrown too.
      fail(release, report.errors.has(cause) ? 'it failed with the error above.' : describeError(cause), {
        cause,
      });
    }
  };

  // `onError` may log through a service, so it goes first.
  await stop.stage(state.stopTimeLeft).wait(report.handled);

  const began = stop.elapsed;
  const deadline = stop.stage(() => releaseTimeout);
  let overran = false;
  state.beginReleases();
  for (const release of session.releases()) {
    happened.releasedServices = true;
    const waited = await deadline.wait(attempt(release));
    if (waited === 'done') continue;

    happened.abandonedWork = true;
    if (waited === 'stalled') {
      fail(release, 'its promise is pending, and the event loop has nothing left to do.');
      continue;
    }
    fail(release, `the releaseTimeout of ${releaseTimeout} ms ran out.`);
    if (!overran) deadline.start(Math.min(releaseTimeout, LAST_CHANCE_MS));
    overran = true;
  }

  if ((await deadline.wait(report.handled)) !== 'done') {
    report.say(['onError did not finish. The errors:', ...[...report.errors].map(describeError)].join('\n'));
  }
  return { ...happened, releaseTimeLeft: releaseTimeout - (stop.elapsed - began) };
}
