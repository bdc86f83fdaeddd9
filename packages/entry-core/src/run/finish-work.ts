import { now } from '../base/timers.js';
import type { StageResult } from './stage-result.js';
import type { RunState } from './run-state.js';

/** Waits for what main has left running, so that nothing is released from under it. */
export async function finishWork(state: RunState, awaitsOpening: boolean): Promise<StageResult[]> {
  const began = now();
  void state.tasks?.finish();
  // A service that is opening may start a task, and a task may ask for a service.
  const opened = awaitsOpening ? await awaitOpening(state) : {};
  if (!state.tasks) return [opened];
  const ended = await awaitTasks(state, state.settings.stopTimeout - (now() - began));
  return [opened, ended, awaitsOpening && !opened.abandonedWork ? await awaitOpening(state) : {}];
}

/** Main may have asked for a service without awaiting it. */
async function awaitOpening({ session, stop, report, stopTimeLeft }: RunState): Promise<StageResult> {
  if ((await stop.stage(stopTimeLeft).wait(session.settle())) === 'done') return {};
  const names = session.opening();
  for (const name of names) report.say(`Could not release ${name}: it never finished opening.`);
  return { releaseFailed: names.length > 0, abandonedWork: names.length > 0 };
}

async function awaitTasks(
  { tasks, stop, report, settings, stopTimeLeft }: RunState,
  ms: number,
): Promise<StageResult> {
  const waited = await stop.timedStage(ms, stopTimeLeft).wait(Promise.resolve(tasks?.finish()));
  const why =
    waited === 'stalled'
      ? 'never ended: its promise is pending, and the event loop has nothing left to do'
      : `did not end within the stopTimeout of ${settings.stopTimeout} ms`;
  const names = [...(tasks?.running.values() ?? [])];
  for (const name of names) report.fail(1, `The task ${name} ${why}.`);
  return { abandonedWork: names.length > 0 };
}
