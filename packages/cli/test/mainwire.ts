import { join } from 'node:path';
import { installed } from '../../../test/helpers/installed.js';
import { start } from '../../../test/helpers/process.js';
import { project } from '../../../test/helpers/sandbox.js';

export const IMPORTS =
  "import { EntryScript, ExitError, identifier, launch, RunContext, wire } from 'mainwire';";

/** Starts the installed bin in a project that uses another copy of mainwire. */
export async function startMainwire(args, files = {}) {
  const bin = join(await installed(), 'node_modules/.bin/mainwire');
  return start(bin, Array.isArray(args) ? args : args.split(' '), { cwd: project(files), input: '' });
}

export async function mainwire(args, files = {}) {
  return (await startMainwire(args, files)).done;
}
