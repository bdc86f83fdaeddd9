import { describeError } from '../errors/describe.js';
import type { Life } from './life.js';
import type { Release } from './program.js';

// One release that hangs must not cost the others their chance, yet the whole must stay inside Docker's 10 s.
const LAST_CHANCE_MS = 500;

/** Releases one service at a time, whatever fails. Returns the milliseconds left of `releaseTimeout`. */
export async function releaseServices(life: Life): Promise<number> {
  const { session, stop, report } = life;
  const { releaseTimeout } = life.settings;

  // `onError` may log through a service, so it goes first.
  await stop.stage(life.stopTimeLeft).wait(report.handled);

  const began = stop.elapsed;
  const deadline = stop.stage(() => releaseTimeout);
  let overran = false;
  for (const release of session.releases()) {
    life.releasedServices = true;
    const waited = await deadline.wait(attempt(life, release));
    if (waited === 'done') continue;

    const why =
      waited === 'overran'
        ? `the releaseTimeout of ${releaseTimeout} ms ran out`
        : 'its promise is pending, and the event loop has nothing left to do';
    fail(life, new Error(`Could not release ${release.name}: ${why}.`));
    life.abandonedWork = true;
    if (waited === 'overran' && !overran) deadline.start(Math.min(releaseTimeout, LAST_CHANCE_MS));
    overran ||= waited === 'overran';
  }

  if ((await deadline.wait(report.handled)) !== 'done') {
    report.say(['onError did not finish. The errors:', ...[...report.errors].map(describeError)].join('\n'));
  }
  return releaseTimeout - (stop.elapsed - began);
}

async function attempt(life: Life, release: Release): Promise<void> {
  try {
    await release.run();
  } catch (cause) {
    fail(life, new Error(`Could not release ${release.name}: ${describeError(cause)}`, { cause }));
  }
}

// Not through `onError`: the logger that it uses may be among the services already released.
function fail(life: Life, error: Error): void {
  life.releaseFailed = true;
  life.report.errors.add(error);
  life.report.say(error.message);
}
