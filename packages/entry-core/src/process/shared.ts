/** What every copy of mainwire in a thread has to agree on. Fields may be added, never changed. */
interface Shared {
  entryChecked?: true;
  /** Scripts that were started by a call, which detection must not start again. */
  readonly started: WeakSet<object>;
  /** Runs that are winding down. A forced end waits for them all. */
  readonly stopping: Set<Promise<void>>;
  /** The code that an earlier run left in `process.exitCode`. */
  earlierFailure?: number;
  lingerTimer?: NodeJS.Timeout;
}

const SHARED = Symbol.for('mainwire.shared');

export function shared(): Shared {
  return ((globalThis as { [SHARED]?: Shared })[SHARED] ??= { started: new WeakSet(), stopping: new Set() });
}
