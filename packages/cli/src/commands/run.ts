import {
  describeValue,
  ExitError,
  isEntryScript,
  type Main,
  type Runnable,
  type RunContext,
} from '@mainwire/entry-core';
import { upToFile } from '../cli.js';
import { formatResult } from '../format-result.js';
import { type Exports, listExports, loadModule } from '../load-module.js';
import type { Shell } from '../shell.js';

export class RunCommand implements Main {
  readonly #shell: Shell;

  constructor(shell: Shell) {
    this.#shell = shell;
  }

  async main(argv: string[], context: RunContext): Promise<void> {
    const { options, positionals } = upToFile.command('run').parse(argv, context);
    const file = String(positionals[0]);
    this.#shell.setArguments(positionals.slice(1));
    this.#shell.runNext(mainOf(await loadModule(file, options.require), options.export, file));
  }
}

function mainOf(exports: Exports, wanted: string | undefined, file: string): Runnable {
  const name = wanted ?? 'run';
  if (!Object.hasOwn(exports, name)) {
    if (wanted === undefined && isEntryScript(exports.default)) return exports.default;
    const alternative = wanted === undefined ? ', and no entry script as its default export' : '';
    throw new ExitError(`${file} has no export "${name}"${alternative}. ${listExports(exports)}`);
  }

  const exported = exports[name];
  if (isEntryScript(exported)) return exported;
  if (typeof exported !== 'function') {
    throw new ExitError(`The export "${name}" of ${file} is ${describeValue(exported)}, not a function.`);
  }
  return async (argv, { stdout }) => {
    const result: unknown = await Reflect.apply(exported, exports, argv);
    if (result !== undefined) stdout.write(`${formatResult(result)}\n`);
  };
}
