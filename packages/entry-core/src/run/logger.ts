import { debug, isDebugging } from '../base/debug.js';
import { isThenable } from '../base/look.js';
import { isExitInterrupt } from '../errors/brand.js';
import { messageOf } from '../errors/describe.js';
import type { LogEntry, LogEvent } from './log-event.js';
import type { RunContext } from './main.js';
import type { Settings } from './options.js';

/** Gives the events of a run to the program's `log`, or else to the default one. */
export class Logger {
  /** Somebody wants to know when each service opens and is released. */
  readonly isTimed: boolean;

  readonly #log: Settings['log'];
  readonly #context: () => RunContext;
  readonly #printError: (line: string) => void;
  #hasFailed = false;

  constructor(log: Settings['log'], context: () => RunContext, printError: (line: string) => void) {
    this.#log = log;
    this.#context = context;
    this.#printError = printError;
    this.isTimed = log !== undefined || isDebugging();
  }

  log(entry: LogEntry): void {
    const log = this.#log;
    if (!log) return this.#logByDefault(entry);
    try {
      const result = log(
        Object.defineProperty({ ...entry }, 'context', { value: this.#context() }) as LogEvent,
      );
      if (isThenable(result)) result.then(undefined, (error: unknown) => this.#fallBack(entry, error));
    } catch (error) {
      this.#fallBack(entry, error);
    }
  }

  #logByDefault({ level, message }: LogEntry): void {
    if (level === 'debug') debug(message);
    else if (level !== 'info') this.#printError(message);
  }

  #fallBack(entry: LogEntry, error: unknown): void {
    this.#logByDefault(entry);
    if (this.#hasFailed || isExitInterrupt(error)) return;
    this.#hasFailed = true;
    this.#printError(`log() failed on the event "${entry.type}": ${messageOf(error)}`);
  }
}
