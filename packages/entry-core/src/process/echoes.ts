// Many libraries raise a signal again once they have cleaned up, to die of it. A listener is not told who sent a signal, so
// during a stop those that the process sends to itself are noted on their way out.
import { replaceMethod } from '../base/replace-method.js';
import { signalNumber } from '../run/signals.js';
import { shared } from './shared.js';

type Kill = (pid: unknown, signal: unknown) => unknown;

/** Returns the function that tells whether a signal which has just arrived is such an echo. */
export function watchEchoes(signals: readonly NodeJS.Signals[]): (signal: NodeJS.Signals) => boolean {
  const onTheirWay: NodeJS.Signals[] = [];
  // Every `process.kill` passes through this, also one that was imported long before.
  const kill = Reflect.get(process, '_kill') as Kill | undefined;
  if (kill) {
    replaceMethod(process, '_kill', (pid, number) => {
      const isToSelf = [process.pid, -process.pid, 0].includes(Number(pid)) && !shared().isDying;
      const signal = isToSelf ? signals.find(name => signalNumber(name) === number) : undefined;
      // Windows ends a process that signals itself, whoever listens.
      const wouldKill = signal && (process.listenerCount(signal) === 0 || process.platform === 'win32');
      if (wouldKill && Number(pid) === process.pid) return 0;
      if (signal) onTheirWay.push(signal);
      return kill.call(process, pid, number);
    });
  }
  return signal => onTheirWay.includes(signal) && onTheirWay.splice(onTheirWay.indexOf(signal), 1).length > 0;
}

/** The next signal is meant to end the process. */
export function stopWatchingEchoes(): void {
  shared().isDying = true;
}
