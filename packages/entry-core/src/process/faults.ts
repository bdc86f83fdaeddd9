// Many libraries listen for uncaught errors, and end the process only if they are the sole listener. A standing
// listener of ours would make them all leave that to us, while we left it to them. So we only monitor, and listen for
// the one error that nobody else is there to hear.
import { readEnv } from '../base/permissions.js';
import { startTimer } from '../base/timers.js';
import { ExitHold } from './held-exit.js';
import { listen, programListeners } from './listeners.js';
import { shared } from './shared.js';

/** `isShown`: another listener has reported it. */
type OnFault = (error: unknown, exitCode: number, isShown: boolean) => void;

// What Sentry allows itself to send an event before it exits.
const REPORTERS_GRACE_MS = 2000;

/** Hears the uncaught errors and unhandled rejections that would end the process. Returns the remover. */
export function listenForFaults(onFault: OnFault): () => void {
  const hold = new ExitHold((error, exitCode) => onFault(error, exitCode, true));
  const removers = [
    listen(process, 'uncaughtExceptionMonitor', (error: unknown, origin: string) => {
      const exitCode = origin === 'unhandledRejection' ? 2 : 1;
      const others = programListeners('uncaughtException').filter(({ name }) => name !== DOMAIN_LISTENER);
      if (others.length === 0) return listenThisOnce(() => onFault(error, exitCode, false));

      hold.watchListeners(thrown => onFault(thrown, exitCode, false));
      if (!areAllWaitingForEachOther()) return;
      listenThisOnce(() => onFault(error, exitCode, true));
      shared().stopping.add(new Promise(resolve => startTimer(REPORTERS_GRACE_MS, resolve).unref()));
    }),
    () => hold.end(),
  ];
  // Node and Deno take a rejection for an uncaught error, unless a listener or a flag says otherwise. Bun does not.
  if (process.versions.bun) {
    removers.push(
      listen(process, 'unhandledRejection', (error: unknown) => {
        if (programListeners('unhandledRejection').length === 0) onFault(error, 2, false);
      }),
    );
  } else if (!process.versions.deno) {
    removers.push(watchRejectionListeners(hold));
  }
  return () => {
    for (const remove of removers) remove();
  };
}

/** Nothing announces a rejection, so the hold has to be there as soon as a listener is. Returns the remover. */
function watchRejectionListeners(hold: ExitHold): () => void {
  let isOn = true;
  const update = (): unknown =>
    isOn && programListeners('unhandledRejection').length > 0 && hold.watchListeners();
  // Whatever the event: signal-exit replaces `process.emit` when it adds its listeners for signals, or removes them.
  const updateSoon = (): void => void Promise.resolve().then(update);
  const removers = [
    listen(process, 'newListener', updateSoon),
    listen(process, 'removeListener', updateSoon),
  ];
  update();
  return () => {
    isOn = false;
    for (const remove of removers) remove();
  };
}

/** The listener is not called if a domain, or a capture callback, takes the error first. */
function listenThisOnce(listener: () => void): void {
  const remove = listen(process, 'uncaughtException', () => {
    remove();
    listener();
  });
  void Promise.resolve().then(remove);
}

// `node:domain` puts this beside any other listener, only to tidy up.
const DOMAIN_LISTENER = 'domainUncaughtExceptionClear';

/** pm2 does not exit beside any other listener, and Sentry does not beside pm2. Yet none of them handles anything. */
function areAllWaitingForEachOther(): boolean {
  const listeners = programListeners('uncaughtException');
  const isPm2 = ({ name }: { name: string }): boolean =>
    readEnv('pm_exec_path') !== undefined && /^(bound onUncaughtException|uncaughtListener)$/.test(name);
  const onlyReports = (listener: { name: string }): boolean =>
    isPm2(listener) || listener.name === DOMAIN_LISTENER || '_errorHandler' in listener;
  return listeners.length > 1 && listeners.some(isPm2) && listeners.every(onlyReports);
}
