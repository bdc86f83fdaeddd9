import type { RunContext } from './main.js';
import type { Io } from './host.js';
import type { Stop } from './stop.js';

/** Uses getters throughout: opening stdin, or making a signal, has a cost and a meaning. */
export function createContext(io: Io, hear: () => Pick<Stop, 'signal' | 'untilStopped'>): RunContext {
  return {
    argv: io.argv,
    env: io.env,
    get stdin() {
      return io.stdin;
    },
    get stdout() {
      return io.stdout;
    },
    get stderr() {
      return io.stderr;
    },
    get signal() {
      return hear().signal;
    },
    untilStopped: () => hear().untilStopped(),
  };
}
