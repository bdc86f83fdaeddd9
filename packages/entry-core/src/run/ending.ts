import { decideExit, isSignal } from './exit.js';
import type { Happened } from './happened.js';
import type { Ending } from './host.js';
import type { Life } from './life.js';

/** Sums up the stages of a run for its host. */
export function endingOf(life: Life, stages: readonly Happened[], programExitCode: number): Ending {
  const { stop, report, settings } = life;
  const any = (fact: keyof Happened): boolean => stages.some(stage => stage[fact]);
  const mainFinished = any('mainFinished');

  const exit = decideExit({
    failure: report.failure,
    mainCode: report.code ?? programExitCode,
    stopCause: stop.cause,
    mainFinished,
    pipeClosed: stop.pipeClosed,
    releaseFailed: any('releaseFailed'),
  });
  return {
    ...exit,
    how: howItEnded(life, mainFinished, any('abandonedWork')),
    releasedServices: any('releasedServices'),
    workTime: stages.at(-1)?.releaseTimeLeft ?? 0,
    outputTime: life.stopTimeLeft() + settings.releaseTimeout,
  };
}

function howItEnded(
  { stop: { cause }, report }: Life,
  mainFinished: boolean,
  abandonedWork: boolean,
): Ending['how'] {
  if (!cause) return report.errors.size > 0 || abandonedWork ? 'threw' : 'returned';
  return (isSignal(cause) || cause === 'disconnect') && mainFinished && !abandonedWork
    ? 'stopped'
    : 'abandoned';
}
