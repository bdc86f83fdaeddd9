import { decideExit, isSignal } from './exit.js';
import type { Ending, Host } from './host.js';
import { Life } from './life.js';
import type { Program } from './program.js';
import { releaseServices } from './release-services.js';
import { callMain, resolveMain } from './start.js';

interface Outcome {
  readonly exitCode: number;
  /** The first value that was thrown, if the run failed by one. */
  readonly error: unknown;
}

/** The life of a run: resolve, run, release, exit. Never rejects. */
export async function run(program: Program, host: Host): Promise<Outcome> {
  const life = new Life(program, host);

  const main = await resolveMain(life, program.hasServices);
  if (main) await callMain(life, main);
  const workTime = await releaseServices(life);

  // After a stop the host drains the output, within the time that is left.
  await life.stop.stage(() => 0).wait(host.flush());
  life.stop.end();
  const ending = endingOf(life, host.programExitCode(), workTime);
  host.end(ending);

  const [error] = ending.exitCode === 0 ? [] : life.report.errors;
  return { exitCode: ending.exitCode, error };
}

function endingOf(life: Life, programExitCode: number, workTime: number): Ending {
  const { stop, report, mainFinished, pipeClosed, releaseFailed, releasedServices } = life;
  const exit = decideExit({
    failure: report.failure,
    mainCode: report.code ?? programExitCode,
    stopCause: stop.cause,
    mainFinished,
    pipeClosed,
    releaseFailed,
  });
  const outputTime = life.stopTimeLeft() + life.settings.releaseTimeout;
  return { ...exit, how: howItEnded(life), releasedServices, workTime, outputTime };
}

function howItEnded({ stop, report, mainFinished, abandonedWork }: Life): Ending['how'] {
  if (!stop.cause) return report.errors.size > 0 ? 'threw' : 'returned';
  return isSignal(stop.cause) && mainFinished && !abandonedWork ? 'stopped' : 'abandoned';
}
