import type { Ending, Host, HostEvents } from '../run/host.js';
import { signalExitCode } from '../run/signals.js';
import { cancelTimer, holdLoop, nextTurn } from '../run/timers.js';
import { endProcess, forceEnd, written } from './end-process.js';
import { processIo } from './io.js';
import { listen, listenForFaults, listenForSignal } from './listeners.js';
import { shared } from './shared.js';

// A second Ctrl-C means now. This is enough for a reader that is keeping up.
const KILL_DRAIN_MS = 100;

/** The real process, as the host of one run. */
export class ProcessHost implements Host {
  readonly io = processIo();

  readonly #ownsProcess: boolean;
  readonly #undoAtEnd: (() => void)[] = [];
  // These stay after a stop: the signal's echo, or a reader that died of the same Ctrl-C, may still come.
  readonly #undoUnlessStopped: (() => void)[] = [];
  #events!: HostEvents;
  #mayListen = true;
  #stopping = false;
  #earlierFailure = 0;

  /** `ownsProcess`: no caller is waiting to go on after the run. */
  constructor(ownsProcess: boolean) {
    this.#ownsProcess = ownsProcess;
  }

  watch(events: HostEvents): void {
    this.#events = events;
    cancelTimer(shared().lingerTimer);
    this.#setEarlierFailureAside();

    let drains = 0;
    this.#undoAtEnd.push(
      listenForFaults((error, isRejection) => {
        this.#announceStop();
        events.fault(error, isRejection ? 2 : 1);
      }),
      // Another listener may start the very work that main waits for, so only every second drain counts.
      listen(process, 'beforeExit', () => {
        if (++drains % 2 === 0) events.drained();
        void nextTurn();
      }),
    );
    this.#undoUnlessStopped.push(
      listen(process.stdout, 'error', (error: NodeJS.ErrnoException) => {
        this.#announceStop();
        if (error.code === 'EPIPE') events.pipeClosed();
        else events.fault(error, 1);
      }),
    );
  }

  listen(signals: readonly NodeJS.Signals[]): void {
    if (!this.#mayListen) return;
    this.#mayListen = false;
    for (const signal of signals) {
      const undo = listenForSignal(signal, programListens => {
        this.#announceStop();
        this.#events.signal(signal, programListens);
      });
      this.#undoUnlessStopped.push(undo);
    }
  }

  keepAlive(): () => void {
    const letGo = holdLoop();
    this.#undoAtEnd.push(letGo);
    return letGo;
  }

  async flush(): Promise<void> {
    await written(process.stdout);
    await nextTurn();
  }

  programExitCode(): number {
    return Number(process.exitCode ?? 0);
  }

  kill(signal: NodeJS.Signals): void {
    void forceEnd({ exitCode: signalExitCode(signal), signal }, KILL_DRAIN_MS);
  }

  end(ending: Ending): void {
    this.#mayListen = false;
    for (const undo of this.#undoAtEnd.splice(0)) undo();
    if (!this.#stopping) for (const undo of this.#undoUnlessStopped) undo();
    this.#stopping = true;

    const exitCode = ending.exitCode || this.#earlierFailure;
    // An explicit 0 would hide the code that Node gives to a top-level await that never settles.
    if (exitCode !== this.programExitCode()) process.exitCode = exitCode;
    shared().earlierFailure = exitCode;
    endProcess({ ...ending, exitCode }, this.#ownsProcess);
  }

  // An earlier run's failure is not this run's result, but neither may this run's success erase it.
  #setEarlierFailureAside(): void {
    const { earlierFailure } = shared();
    if (!earlierFailure || process.exitCode !== earlierFailure) return;
    this.#earlierFailure = earlierFailure;
    process.exitCode = 0;
  }

  #announceStop(): void {
    if (this.#stopping) return;
    this.#stopping = true;
    shared().stopping.add(new Promise(resolve => this.#undoAtEnd.push(resolve)));
  }
}
