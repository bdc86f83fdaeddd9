import { peek } from '../base/look.js';
import { scriptArguments } from '../detect/decide-entry.js';
import { electronApp } from '../detect/electron.js';
import type { Io } from '../run/host.js';

/** The arguments, environment and streams of the real process. */
export function processIo(): Io {
  return {
    argv: scriptArguments(process.argv, electronApp()),
    env: process.env,
    get stdin() {
      return process.stdin;
    },
    get stdout() {
      return process.stdout;
    },
    get stderr() {
      return process.stderr;
    },
  };
}

export function processEnv(): NodeJS.ProcessEnv {
  return process.env;
}

/** Is this the stdin, stdout or stderr of the process? */
export function isStandardStream(stream: object): boolean {
  // To read `process.stdin` opens it.
  return (
    stream === process.stdout ||
    stream === process.stderr ||
    (peek(stream, 'fd') === 0 && stream === process.stdin)
  );
}
