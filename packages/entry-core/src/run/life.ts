import type { RunContext } from '../main.js';
import { createContext } from './context.js';
import type { Host } from './host.js';
import type { Settings } from './options.js';
import type { Program, Session } from './program.js';
import { Report } from './report.js';
import { Stop } from './stop.js';

// npm forwards the Ctrl-C that the terminal has already sent to the whole process group.
const ECHO_WINDOW_MS = 1000;

/** The state that the stages of one run share, kept current with the host's events. */
export class Life {
  readonly settings: Settings;
  readonly stop: Stop;
  readonly report: Report;
  readonly context: RunContext;
  readonly session: Session;

  mainFinished = false;
  pipeClosed = false;
  releaseFailed = false;
  releasedServices = false;
  /** Something that ran out of time is still running. */
  abandonedWork = false;

  #firstSignalAt: number | undefined;

  constructor(program: Program, host: Host) {
    const { settings } = program;
    this.settings = settings;
    this.stop = new Stop(host);
    this.report = new Report(host.io, settings.onError);

    host.watch({
      signal: (signal, programListens) => {
        this.#firstSignalAt ??= performance.now();
        if (performance.now() - this.#firstSignalAt > ECHO_WINDOW_MS) return host.kill(signal);
        this.stop.canHear ||= programListens;
        this.stop.ask(signal);
      },
      fault: (error, exitCode) => {
        if (!this.stop.caused(error)) this.report.thrown(error, exitCode);
        this.stop.ask('fault');
      },
      pipeClosed: () => {
        this.pipeClosed = true;
        this.stop.ask('closed pipe');
      },
      drained: () => this.stop.stall(),
    });

    // A handler makes a busy loop unkillable, so a script gets one only if it has something to gain by it.
    if (program.hasServices) host.listen(settings.signals);
    this.context = createContext(host.io, () => {
      this.stop.canHear = true;
      host.listen(settings.signals);
      return this.stop;
    });
    this.session = program.open(this.context, () => this.stop.reason);
  }

  /** Milliseconds left of `stopTimeout`. */
  readonly stopTimeLeft = (): number => this.settings.stopTimeout - this.stop.elapsed;
}
