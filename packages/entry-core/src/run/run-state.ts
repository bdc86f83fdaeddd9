import { now } from '../base/timers.js';
import { createContext } from './context.js';
import type { Host, HostEvents } from './host.js';
import type { RunContext } from './main.js';
import type { Settings } from './options.js';
import { NOTHING_OPEN, type Program, type Session } from './program.js';
import { Report } from './report.js';
import { stopSignals } from './signals.js';
import { Stop, type StopCause } from './stop.js';
import { START_TASK, type StartTask, Tasks } from './tasks.js';

// npm forwards the Ctrl-C that the terminal has already sent to the whole process group.
const ECHO_WINDOW_MS = 1000;

/** What the stages of one run work with, kept current with the host's events. */
export class RunState {
  readonly settings: Settings;
  readonly stop: Stop;
  readonly report: Report;
  readonly context: RunContext;
  readonly session: Session;

  #tasks: Tasks | undefined;
  #takesTasks = true;
  #firstSignalAt: number | undefined;
  #isDismissed = false;

  constructor(program: Program, host: Host) {
    const { settings } = program;
    const signals = stopSignals(settings.signals);
    this.settings = settings;
    this.stop = new Stop(host);
    this.report = new Report(host.io, settings.onError);
    host.watch(this.#events(host));

    // A handler makes a busy loop unkillable, so a script gets one only if it has something to gain by it.
    if (program.hasServices) host.listen(signals);
    this.context = createContext(host.io, () => {
      this.stop.canHear = true;
      host.listen(signals);
      if (this.#isDismissed) this.#askToStop('disconnect');
      return this.stop;
    });
    const startTask: StartTask = (name, work) => {
      host.listen(signals);
      this.#startTask(name, work);
    };
    Object.assign(this.context, { [START_TASK]: startTask });
    this.session = openSession(program, this);
  }

  /** Absent until the first is started. */
  get tasks(): Tasks | undefined {
    return this.#tasks;
  }

  /** Milliseconds left of `stopTimeout`. */
  readonly stopTimeLeft = (): number => this.settings.stopTimeout - this.stop.elapsed;

  /** Reports an error, with the service that it came from, unless it is only a way of obeying the stop. */
  blame(error: unknown, exitCode = 1, isShown = false): void {
    if (this.stop.caused(error)) return;
    const services = (this.session.failures?.() ?? []).filter(failure => Object.is(failure.error, error));
    const names = [...new Set(services.map(({ name }) => name))].join(', ');
    this.report.thrown(error, exitCode, { where: names && `Could not open ${names}`, isShown });
  }

  /** From here on, nothing would wait for a task. */
  beginReleases(): void {
    this.#takesTasks = false;
    this.#windDown();
  }

  #startTask(...[name, work]: Parameters<StartTask>): void {
    if (!this.#takesTasks) throw new Error(`Cannot start the task ${name}: the services are being released.`);
    if (!this.#tasks) {
      this.#tasks = new Tasks((task, error) => {
        this.report.thrown(error, 1, { where: `The task ${task} failed` });
        // One that was given up on may fail later still, when there is nothing left to stop.
        if (this.#takesTasks) this.#askToStop('fault');
      });
      this.#tasks.follow(this.stop.signal);
    }
    this.#tasks.start(name, work);
  }

  #windDown(): void {
    try {
      this.session.windDown?.();
    } catch (error) {
      this.report.thrown(error, 1);
    }
  }

  #events(host: Host): HostEvents {
    return {
      signal: (signal, programListens) => {
        this.#firstSignalAt ??= now();
        if (now() - this.#firstSignalAt > ECHO_WINDOW_MS) return host.kill(signal);
        this.stop.canHear ||= programListens;
        this.#askToStop(signal);
      },
      fault: (error, exitCode, isShown) => {
        this.blame(error, exitCode, isShown);
        this.#askToStop('fault');
      },
      // Node lets a dismissed worker finish its work, so a main that cannot hear is not cut off.
      dismissed: () => {
        this.#isDismissed = true;
        if (this.stop.canHear) this.#askToStop('disconnect');
      },
      exiting: exitCode => {
        const names = this.session.unreleased?.() ?? [];
        if (names.length === 0) return;
        this.report.say(`process.exit(${exitCode}) ended the run, and left unreleased: ${names.join(', ')}.`);
      },
      pipeClosed: () => this.#askToStop('closed pipe'),
      drained: () => this.stop.stall(),
    };
  }

  #askToStop(cause: StopCause): void {
    this.stop.ask(cause);
    this.#windDown();
  }
}

function openSession(program: Program, { context, stop }: RunState): Session {
  try {
    return program.open(context, () => stop.reason);
  } catch (error) {
    return { ...NOTHING_OPEN, resolve: () => Promise.reject(error as Error) };
  }
}
