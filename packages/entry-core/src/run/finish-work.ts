import { now } from '../base/timers.js';
import { releaseError } from '../errors/brand.js';
import { STALLED, type Waited } from './deadline.js';
import type { StageResult } from './stage-result.js';
import type { RunState } from './run-state.js';

/** Waits for what main has left running, so that nothing is released from under it. */
export async function finishWork(state: RunState, awaitsOpening: boolean): Promise<StageResult[]> {
  const began = now();
  void state.tasks.finishUnowned();
  // A service that is opening may start a task, and a task may ask for a service.
  const opened = awaitsOpening ? await awaitOpening(state) : {};
  if (!state.hasHadTasks) return [opened];
  const ended = await awaitUnownedTasks(state, state.settings.stopTimeout - (now() - began));
  return [opened, ended, awaitsOpening && !opened.abandonedWork ? await awaitOpening(state) : {}];
}

/** Main may have asked for a service without awaiting it. */
async function awaitOpening({ session, stop, report, stopTimeLeft }: RunState): Promise<StageResult> {
  if ((await stop.stage(stopTimeLeft).wait(session.settle())) === 'done') return {};
  const names = session.opening();
  for (const name of names) report.problem(releaseError(name, 'it never finished opening.'));
  report.releaseFailed ||= names.length > 0;
  return { abandonedWork: names.length > 0 };
}

async function awaitUnownedTasks(state: RunState, ms: number): Promise<StageResult> {
  const { tasks, stop, settings, stopTimeLeft } = state;
  const waited = await stop.timedStage(ms, stopTimeLeft).wait(tasks.finishUnowned());
  const overdue = waited === 'done' ? [] : tasks.end(undefined);
  for (const { name } of overdue)
    failTask(state, name, waited, `the stopTimeout of ${settings.stopTimeout} ms`);
  return { abandonedWork: overdue.length > 0 };
}

/** Reports a task that was waited for in vain. */
export function failTask({ report }: RunState, name: string, waited: Waited, limit: string): void {
  const why = waited === 'stalled' ? `never ended: ${STALLED}` : `did not end within ${limit}`;
  report.fail(1, `The task ${name} ${why}.`);
}
