// Windows has no SIGTERM that a process could catch, so there a parent asks its forked child over their channel.
import type { ChildProcess } from 'node:child_process';
import { peek } from '../base/look.js';
import { cancelTimer, startTimer } from '../base/timers.js';
import { listen } from './listeners.js';

// Node gives a message whose `cmd` begins with NODE_ to `internalMessage`. The program's own listeners never see it, and
// to listen for it does not hold the channel open.
const STOP = 'NODE_MAINWIRE_STOP';
const STOPPING = 'NODE_MAINWIRE_STOPPING';

const ANSWER_MS = 500;

/** In the parent: sends SIGTERM. On Windows a forked child is asked first, and gets at most `maxMs` to answer. */
export async function terminateChild(child: ChildProcess, maxMs: number): Promise<void> {
  const mustAsk = process.platform === 'win32' && child.connected;
  const isStopping = mustAsk && (await askToStop(child, Math.min(ANSWER_MS, maxMs)));
  if (!isStopping) child.kill();
}

/** Resolves to whether the child has answered that it is stopping. */
function askToStop(child: ChildProcess, ms: number): Promise<boolean> {
  return new Promise(resolve => {
    const finish = (hasAnswered: boolean): void => {
      cancelTimer(timer);
      stopListening();
      resolve(hasAnswered);
    };
    const timer = startTimer(ms, () => finish(false));
    const stopListening = listen(child, 'internalMessage', (message: unknown) => {
      if (peek(message, 'cmd') === STOPPING) finish(true);
    });
    child.send({ cmd: STOP }, ignoreClosedChannel);
  });
}

/** In the child: turns the request into a SIGTERM for every listener that there is. Returns the remover. */
export function listenToParent(): () => void {
  if (!peek(process, 'connected')) return () => undefined;
  return listen(process, 'internalMessage', (message: unknown) => {
    if (peek(message, 'cmd') !== STOP || process.listenerCount('SIGTERM') === 0) return;
    process.send?.({ cmd: STOPPING }, undefined, {}, ignoreClosedChannel);
    process.emit('SIGTERM', 'SIGTERM');
  });
}

/** The other side has gone, which each side notices in its own way. */
function ignoreClosedChannel(): void {}
