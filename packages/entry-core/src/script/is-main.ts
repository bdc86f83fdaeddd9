import { describeValue } from '../errors/describe.js';
import type { RunOptions } from '../run/options.js';
import type { Runnable } from '../run/program.js';
import { debug } from '../base/debug.js';
import { findEntry } from '../detect/find-entry.js';
import { startAsEntry } from './start-as-entry.js';
import { noteScript } from './unused-script.js';

/** `import.meta` in an ES module, `module` in CommonJS. */
type ModuleHandle = { readonly url: string } | { readonly filename: string };

/** Is this module the file that was started? */
export function isMain(module: ModuleHandle): boolean {
  const { url, filename, main } = (module ?? {}) as { url?: unknown; filename?: unknown; main?: unknown };
  if (typeof url !== 'string' && typeof filename !== 'string') {
    throw new TypeError(
      `Expected import.meta or module, not ${describeValue(module)}. Where a bundler empties them, use runMain().`,
    );
  }
  const entry = findEntry();
  const result = typeof url === 'string' ? main === true || url === entry?.url : filename === entry?.file;
  debug(`${String(url ?? filename)} is ${result ? '' : 'not '}the entry`);
  return result;
}

/** Starts `main` and returns true if this module is the file that was started. Otherwise does nothing. */
export function runIfMain(main: Runnable, module: ModuleHandle, options?: RunOptions): boolean {
  const result = isMain(module);
  if (result) void startAsEntry(main, options);
  else noteScript('runIfMain', ['url' in module ? module.url : module.filename]);
  return result;
}
