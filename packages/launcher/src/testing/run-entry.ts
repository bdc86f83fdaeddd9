import {
  describeValue,
  hasMain,
  type Main,
  noteUse,
  run,
  signalNumber,
  toProgram,
} from '@mainwire/entry-core';
import { launcherOf } from '../launch/launcher.js';
import { expectWiring, type HasSteps, STEPS } from '../wiring/steps.js';
import type { AnyWiring } from '../wiring/wiring-types.js';
import { withOverrides } from '../overrides/overrides.js';
import { TestHost, type TestInput } from './test-host.js';

interface RunEntryOptions extends TestInput {
  /** Bindings that replace the program's, for this run alone. */
  readonly overrides?: AnyWiring;
}

export interface EntryResult {
  /** 128 + n where a process would have died of signal n. */
  readonly exitCode: number;
  readonly stdout: string;
  readonly stderr: string;
  /** The first value that was thrown, if the run failed by one. */
  readonly error: unknown;
}

export interface EntryRun extends Promise<EntryResult> {
  /** Resolves to the match once stdout or stderr has one. Rejects if the run ends first. */
  waitForOutput(pattern: RegExp): Promise<RegExpExecArray>;
  /** Acts as the signal would; no real one is sent. Default: SIGTERM. */
  kill(signal?: NodeJS.Signals): void;
}

/**
 * Runs an entry script as production does, but in this process and on streams of its own. A program that fails gives
 * its exit code. The promise rejects only for a mistake in the call, such as an override of an id that is not bound.
 */
export function runEntry(script: Main, options: RunEntryOptions = {}): EntryRun {
  noteUse();
  const watchers = new Set<() => void>();
  const host = new TestHost(options, () => watchers.forEach(look => look()));
  const result = execute(script, options.overrides, host);

  return Object.assign(result, {
    waitForOutput: (pattern: RegExp) =>
      new Promise<RegExpExecArray>((resolve, reject) => {
        const look = (): void => {
          // A copy, because a global pattern remembers where it last matched.
          const match =
            new RegExp(pattern).exec(host.output.stdout) ?? new RegExp(pattern).exec(host.output.stderr);
          if (!match) return;
          watchers.delete(look);
          resolve(match);
        };
        watchers.add(look);
        look();
        result.then(({ exitCode, stdout, stderr, error }) => {
          const message = `The run exited with ${exitCode} before it printed ${String(pattern)}.\n${stdout}${stderr}`;
          reject(new Error(message, { cause: error }));
        }, reject);
      }),

    kill(signal: NodeJS.Signals = 'SIGTERM'): void {
      if (signalNumber(signal) === undefined)
        throw new TypeError(`${describeValue(signal)} is not a signal.`);
      host.send(signal);
    },
  });
}

async function execute(script: Main, overrides: unknown, host: TestHost): Promise<EntryResult> {
  if (!hasMain(script))
    throw new TypeError(`runEntry() needs an entry script, not ${describeValue(script)}.`);
  const launcher = launcherOf(script);
  const fakes: HasSteps =
    overrides === undefined ? { [STEPS]: undefined } : expectWiring(overrides, 'overrides');
  if (overrides && !launcher) throw new TypeError('Overrides need a script that was made by launch().');

  let mistake: Error | undefined;
  const outcome = await withOverrides(fakes, (substitute, end) => {
    const sessions = launcher?.sessions(container => {
      try {
        return substitute(container);
      } catch (error) {
        throw (mistake = error as Error);
      }
    });
    const killed = host.killed.then(exitCode => ({ exitCode, error: undefined }));
    return Promise.race([run(toProgram(script, undefined, sessions), host), killed]).finally(end);
  });

  if (mistake) throw mistake;
  return { ...outcome, ...host.output };
}
