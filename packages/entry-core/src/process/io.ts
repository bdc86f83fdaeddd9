import { scriptArguments } from '../detect/decide-entry.js';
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

/** `undefined` outside Electron's main process. */
export function electronApp(): { packaged: boolean; resourcesPath: string } | undefined {
  const { type, defaultApp, resourcesPath } = process as {
    type?: string;
    defaultApp?: boolean;
    resourcesPath?: string;
  };
  return type === 'browser' && resourcesPath ? { packaged: !defaultApp, resourcesPath } : undefined;
}
