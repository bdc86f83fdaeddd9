import { peek } from '../base/look.js';

/** Nothing, or an exit code from 0 to 255. */
export type MainResult = void | number | Promise<void | number>;

/** A program. It lives until the promise that `main` returns has settled. */
export interface Main {
  main(argv: string[], context: RunContext): MainResult;
}

/** What a run knows of the outside world. Code that uses it in place of `process` can be tested in process. */
export interface RunContext {
  /** `process.argv` without the runtime and the script. */
  readonly argv: string[];
  readonly env: NodeJS.ProcessEnv;
  readonly stdin: NodeJS.ReadableStream;
  readonly stdout: NodeJS.WritableStream;
  readonly stderr: NodeJS.WritableStream;
  /** Aborts when the run is asked to stop. Reading it tells the run that main will wind down by itself. */
  readonly signal: AbortSignal;
  /** Resolves when the run is asked to stop, and keeps the process alive until then. */
  untilStopped(this: void): Promise<void>;
}

export function hasMain(value: unknown): value is Main {
  return typeof peek(value, 'main') === 'function';
}

/** Not written as a method call, which script/unused-script.ts would find in a bundle and take for the user's. */
export function callMainOf(owner: Main, argv: string[], context: RunContext): MainResult {
  return Reflect.apply(Reflect.get(owner, 'main'), owner, [argv, context]);
}
