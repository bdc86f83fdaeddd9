import { isEntryScript } from '../run/program.js';
import { debug } from '../base/debug.js';
import { findEntry } from '../detect/find-entry.js';
import { loadEntry } from '../detect/load-entry.js';
import { runInProcess } from '../process/run-main.js';
import { shared } from '../process/shared.js';

/** Once a thread, whichever copy of mainwire asks: runs the entry's default export, if that is an entry script. */
export function checkEntryOnce(): void {
  if (shared().entryChecked) return;
  shared().entryChecked = true;
  // The file that defines the script is still being evaluated.
  void Promise.resolve().then(runEntryScript);
}

async function runEntryScript(): Promise<void> {
  const entry = findEntry();
  if (!entry) return;

  let script: unknown;
  try {
    const { exports } = await loadEntry(entry);
    // The second `default` is CommonJS's `exports.default`, seen through an import.
    script = [exports, defaultOf(exports), defaultOf(defaultOf(exports))].find(isEntryScript);
  } catch (error) {
    // Node reports this failure itself.
    return debug(`not running: the entry did not load (${String(error)})`);
  }

  if (!isEntryScript(script)) return debug("not running: the entry's default export is not an EntryScript");
  if (shared().started.has(script)) return debug('not running: the script was already started by a call');
  debug("running the entry's default export");
  await runInProcess(script, undefined, true);
}

function defaultOf(exports: unknown): unknown {
  return (exports as { default?: unknown } | null | undefined)?.default;
}
