import { debugTime } from '../base/debug.js';
import { cancelTimer, now, startTimer } from '../base/timers.js';
import { isExitInterrupt, releaseError } from '../errors/brand.js';
import { describeError } from '../errors/describe.js';
import { STALLED, type Waited } from './deadline.js';
import { failTask } from './finish-work.js';
import type { Release } from './program.js';
import { ReleaseClock } from './release-clock.js';
import type { RunState } from './run-state.js';
import type { StageResult } from './stage-result.js';

/** Releases one service at a time, whatever fails. */
export async function releaseServices(state: RunState, mainFinished: boolean): Promise<StageResult> {
  const { stop, report } = state;
  const result = { releasedServices: false, abandonedWork: false };

  // `onError` may log through a service, so it goes first.
  await stop.stage(state.stopTimeLeft).wait(report.handled);

  const clock = new ReleaseClock(state);
  state.beginReleases();
  for (const release of stepsOf(state)) {
    result.releasedServices ||= release.kind !== 'task';
    const hasFailed = state.exit(mainFinished).exitCode !== 0;
    const waited = await clock.wait(release.kind, () => attempt(state, release, hasFailed));
    if (waited === 'done') continue;
    result.abandonedWork = true;
    giveUp(state, release, waited);
  }

  if ((await clock.wait(undefined, () => report.handled)) !== 'done') {
    report.say(['onError did not finish. The errors:', ...[...report.errors].map(describeError)].join('\n'));
  }
  return { ...result, releaseTimeLeft: clock.releaseTimeLeft };
}

/** The session's steps. A task that has no turn among them is awaited before the next. */
function* stepsOf({ session, tasks, report }: RunState): Iterable<Release> {
  const hasNoTurn = (owner: unknown): boolean => owner === undefined || !session.holds?.(owner);
  function* endTasks(isDue: (owner: unknown) => boolean): Iterable<Release> {
    // A task that ends may start another.
    for (let due = tasks.owners().filter(isDue); due.length > 0; due = tasks.owners().filter(isDue))
      yield* due.flatMap(owner => tasks.end(owner));
  }

  for (const task of endTasks(owner => owner !== undefined && hasNoTurn(owner))) {
    report.say(
      `The task ${task.name} ends ahead of all releases, because its owner is no singleton of this run.`,
    );
    yield task;
  }
  yield* endTasks(hasNoTurn);
  for (const release of session.releases()) {
    yield release;
    yield* endTasks(hasNoTurn);
  }
  yield* endTasks(() => true);
}

async function attempt(state: RunState, release: Release, hasFailed: boolean): Promise<void> {
  const { report, stop, settings } = state;
  const began = now();
  const sayWaiting = (): void => {
    if (stop.isCounting) return;
    report.say(`Still waiting for the release of ${release.name}, after ${settings.releaseTimeout} ms.`);
  };
  // After main has thrown or a caller has closed the run, a release gets all the time that it needs, but a run that never ends says why.
  const isUnlimited = state.workEndsFrom !== undefined && !release.kind;
  const timer = isUnlimited ? startTimer(settings.releaseTimeout, sayWaiting).unref() : undefined;
  try {
    await release.run(settings.releaseTimeout, hasFailed);
    if (release.kind !== 'task') debugTime(`released ${release.name}`, began);
  } catch (cause) {
    if (isExitInterrupt(cause)) return fail(state, release, 'it called process.exit().');
    // A stream fails its release with the error that broke it, which main may have thrown too.
    fail(
      state,
      release,
      report.errors.has(cause) ? 'it failed with the error above.' : describeError(cause),
      {
        cause,
      },
    );
  } finally {
    cancelTimer(timer);
  }
}

function giveUp(state: RunState, release: Release, waited: Waited): void {
  const { stopTimeout, releaseTimeout } = state.settings;
  const both = `the stopTimeout of ${stopTimeout} ms and the releaseTimeout of ${releaseTimeout} ms`;
  if (release.kind === 'task') failTask(state, release.name, waited, `the time that ${both} allow`);
  else if (waited === 'stalled') fail(state, release, `${STALLED}.`);
  else if (release.kind)
    fail(state, release, `its work in flight did not end within the time that ${both} allow.`);
  else fail(state, release, `the releaseTimeout of ${releaseTimeout} ms ran out.`);
  release.abandon?.();
}

// Not through `onError`: the logger that it uses may be among the services already released.
function fail({ report }: RunState, { name }: Release, why: string, options?: ErrorOptions): void {
  const error = releaseError(name, why, options);
  report.releaseFailed = true;
  report.errors.add(error);
  report.problem(error);
}
