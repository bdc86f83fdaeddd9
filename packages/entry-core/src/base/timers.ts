// Taken at load, so that a test's fake timers neither see nor stall a run.
const { setTimeout, clearTimeout, setImmediate, setInterval, clearInterval } = globalThis;

// Node fires a longer timer at once.
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export function startTimer(ms: number, action: () => void): NodeJS.Timeout {
  return setTimeout(action, Math.min(Math.max(ms, 0), LONGEST_TIMER_MS));
}

export function cancelTimer(timer: NodeJS.Timeout | undefined): void {
  clearTimeout(timer);
}

/** Resolves in the next turn of the event loop. */
export function nextTurn(): Promise<void> {
  return new Promise(resolve => setImmediate(resolve));
}

/** Holds the event loop open until the returned function is called. */
export function holdLoop(): () => void {
  const timer = setInterval(() => undefined, LONGEST_TIMER_MS);
  return () => clearInterval(timer);
}

/** Milliseconds on a clock that fake timers leave alone. */
export function now(): number {
  return process.uptime() * 1000;
}
