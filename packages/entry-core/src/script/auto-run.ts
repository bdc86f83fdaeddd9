import { debug } from '../base/debug.js';
import { peek } from '../base/look.js';
import { findEntry } from '../detect/find-entry.js';
import { loadEntry } from '../detect/load-entry.js';
import { describeError } from '../errors/describe.js';
import { shared } from '../process/shared.js';
import { isEntryScript } from '../run/program.js';
import { startAsEntry } from './start-as-entry.js';

/** Once a thread, whichever copy of mainwire asks: runs the entry's default export, if that is an entry script. */
export function checkEntryOnce(): void {
  if (shared().entryChecked) return;
  shared().entryChecked = true;
  // The file that defines the script is still being evaluated.
  void Promise.resolve().then(runEntryScript).catch(cannotTell);
}

async function runEntryScript(): Promise<void> {
  const entry = findEntry();
  const loaded = entry ? await loadEntry(entry) : { exports: undefined };
  // The runtime reports that failure itself.
  if (!loaded) return debug('not running: the entry did not load');
  shared().isEntryRead = true;
  if (!entry) return;

  // The second `default` is CommonJS's `exports.default`, seen through an import.
  const { exports } = loaded;
  const script = [exports, peek(exports, 'default'), peek(peek(exports, 'default'), 'default')].find(
    isEntryScript,
  );
  if (!script) return debug("not running: the entry's default export is not an EntryScript");
  if (shared().started.has(script)) return debug('not running: the script was already started by a call');
  debug("running the entry's default export");
  await startAsEntry(script, undefined);
}

function cannotTell(error: unknown): void {
  const what =
    'mainwire could not read the exports of the file that was started, or not run them. Try runMain().';
  process.stderr.write(`${what}\n${describeError(error)}\n`);
  // A program that has started a script by a call does not depend on this.
  if (!shared().isUsed || shared().entryRuns) process.exitCode ||= 1;
}
